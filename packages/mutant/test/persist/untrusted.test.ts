import fc from "fast-check";
import { beforeEach, expect, it } from "vitest";
import format1Text from "../fixtures/format-1.txt?raw";
import format3Text from "../fixtures/format-3.txt?raw";
import { format1, openTab, stored, tellTabs } from "./tab.ts";

const initial = { n: 0, rows: [] as unknown[], tips: { welcome: true } };
const PROTOTYPES = [Object, Array, Map, Set, Function, Error].map((type) => type.prototype);
const describePrototypes = () => PROTOTYPES.map((prototype) => Reflect.ownKeys(prototype));
const pristine = describePrototypes();

beforeEach(() => localStorage.clear());

/** Loads `text`, and saves a change. Returns whether the text was refused. */
function expectNoHarm(text: string) {
  localStorage.clear();
  localStorage.setItem("app", text);
  const open = () => openTab(initial, { version: 3, migrate() {} });
  const tab = open();
  const [error] = tab.errors;
  if (error) expect([tab.read(), stored()]).toEqual([initial, text]);
  tab.save((state) => void (state.n = 42));
  tab.dispose();
  expect(describePrototypes()).toEqual(pristine);
  if (error?.includes("newer release")) {
    expect(stored()).toBe(text);
    return true;
  }
  if (error) expect(stored("app.backup")).toBe(text);
  const reloaded = open();
  reloaded.dispose();
  expect([reloaded.read().n, reloaded.errors, tab.errors.slice(1)]).toEqual([42, [], []]);
  return !!error;
}

const format3 = (state: string, lines = "", recent = "") =>
  `{"@x/mutant":3,"version":3,"id":"a","began":0,"replaces":[],"seen":{},"deleted":{},"recent":[${recent}],"state":${state}}${lines}`;
const line = (delta: string) => `\n{"seen":{},"deleted":{},"delta":${delta}}`;
const times = (count: number, item: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => item(index)).join();

it.each([
  ["a prototype's key", format3('{"__proto__":{"polluted":1}}')],
  ["an escaped one", format3('{"rows":[{"$__proto__":{"polluted":1}}]}')],
  ["one in a line", format3("{}", line('{"fields":{"__proto__":{"set":{"polluted":1}}}}'))],
  ["a bad line", format3('{"rows":[]}', line('{"fields":{"rows":{"edit":5}}}'))],
  ["a placeholder", format3('{"rows":["$!0"]}')],
  ["a Map with no entries", format3('{"rows":{"$Map":7}}')],
  ["nesting 100,000 deep", format3(`{"rows":${"[".repeat(1e5)}${"]".repeat(1e5)}}`)],
  ["four billion holes", format3('{"rows":{"$Sparse":{"length":4000000000}}}')],
  [
    "many arrays of holes",
    format3(`{"rows":[${times(1000, () => '{"$Sparse":{"length":4000000}}')}]}`),
  ],
  ["four billion holes in format 1", format1('[{"rows":1},[-7,4000000000]]', 3)],
  [
    "a long string 100,000 times",
    format1(`[{"rows":1},[${times(1e5, () => "2")}],"${"x".repeat(1e5)}"]`, 3),
  ],
])("refuses %s", (_, text) => {
  expect(expectNoHarm(text)).toBe(true);
});

it.each([
  [
    "a path to a prototype",
    format3('{"constructor":{"prototype":{"polluted":1}},"rows":["$@[\\"__proto__\\"]"]}'),
  ],
  ["a link to itself", format3('{"rows":["$@[\\"rows\\",0]","$@[]"]}')],
  [
    "links that double 60 times",
    format3(`{"rows":[[],${times(60, (i) => `["$@[\\"rows\\",${i}]","$@[\\"rows\\",${i}]"]`)}]}`),
  ],
  [
    "the same in format 1",
    format1(`[{"rows":1},${times(60, (i) => `[${i + 2},${i + 2}]`)},[]]`, 3),
  ],
])("loads %s, and it does no harm", (_, text) => {
  expect(expectNoHarm(text)).toBe(false);
});

it("drops an entry that cannot be replayed, and goes on", () => {
  const tab = openTab(initial, { version: 3 });
  tab.save((state) => state.n++);
  const entry = { by: "b", at: 1, after: 0, version: 3, delta: { fields: { rows: { edit: 5 } } } };
  tellTabs({ newValue: JSON.stringify({ ...JSON.parse(stored()!), recent: [entry] }) });
  tab.save((state) => state.n++);
  expect([openTab(initial, { version: 3 }).read().n, tab.errors.length]).toEqual([2, 1]);
});

it("comes to no harm by text that is cut, reordered or salted", () => {
  const salt = fc.constantFrom(
    '"__proto__"',
    '"constructor"',
    '"$Map"',
    '"$Sparse"',
    '"$@[]"',
    '"$"',
    '"length"',
    "-1",
    "-7",
    "1e999",
    "4294967294",
    "null",
    "[]",
    "{}",
    "\n",
  );
  const edit = fc.tuple(
    fc.constantFrom("cut", "drop", "swap", "swap", "salt", "salt", "salt"),
    fc.nat(),
    fc.nat(),
    salt,
  );
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(
      fc.constantFrom(format1Text, format3Text),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      (text, edits) => {
        // The odd parts are the strings and numbers, so most edits leave JSON that parses.
        const parts = text.split(/("(?:\\.|[^"\\])*"|-?\d+)/);
        for (const [kind, a, b, token] of edits) {
          const [i, j] = [a, b].map((n) => (n % (parts.length >> 1 || 1)) * 2 + 1) as [
            number,
            number,
          ];
          if (kind === "cut") parts.length = i;
          else if (kind === "drop") parts.splice(i, 2);
          else if (kind === "swap") [parts[i], parts[j]] = [parts[j]!, parts[i]!];
          else parts[i] = token;
        }
        outcomes.add(expectNoHarm(parts.join("")));
      },
    ),
    { seed: 14, numRuns: 400 },
  );
  expect(outcomes.size).toBe(2);
});
