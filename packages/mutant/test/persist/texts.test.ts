import { Temporal } from "@js-temporal/polyfill";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { nested } from "#testing";
import format1 from "../fixtures/format-1.txt?raw";
import format3 from "../fixtures/format-3.txt?raw";
import { openTab, stored } from "./tab.ts";

beforeEach(() => localStorage.clear());
afterEach(() => void vi.unstubAllGlobals());

function open(text, options) {
  localStorage.setItem("app", text);
  const tab = openTab({}, { version: 3, ...options });
  tab.dispose();
  return [tab.read(), tab.errors];
}

const indent = (text) =>
  text.replace(/^.+$/gm, (line) => JSON.stringify(JSON.parse(line), null, 2));

describe.each([
  ["a byte-order mark", (text) => `\uFEFF${text}`],
  ["a final newline", (text) => `${text}\n`],
  ["CRLF", (text) => `${text}\n`.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["blank lines and spaces", (text) => `\n ${text.replaceAll("\n", " \n\n\t")} `],
  ["indentation", indent],
])("a text with %s", (_, alter) => {
  it.each([
    [1, format1],
    [3, format3],
  ])("opens in format %i", (_, text) => {
    const [state] = open(text);
    expect(state.rows).not.toHaveLength(0);
    expect(open(alter(text))).toEqual([state, []]);
  });

  it("can be adopted", () => {
    expect(open(alter('{"n":1}'), { adopt: (json) => json })).toEqual([{ n: 1 }, []]);
  });
});

it.each([
  ["a last line that is cut off", format3.slice(0, -20)],
  ["another program's lines", '{"n":1}\n{"n":2}'],
  ["a stamp that cannot rise", format3.replace("1767323047000", "1e300")],
])("a text with %s is refused whole", (_, text) => {
  expect(open(text, { adopt: (json) => json })).toEqual([
    {},
    [expect.stringMatching(/cannot be loaded/)],
  ]);
});

describe("what could not be read back", () => {
  const initial = { n: 0, value: null };
  const holes = (length) => Object.assign([], { [length]: 1 });
  const nestedMaps = (levels) => (levels ? new Map([[0, nestedMaps(levels - 1)]]) : 0);

  it.each([
    [
      "a Temporal polyfill's date",
      () => ({ due: Temporal.PlainDate.from("2026-01-02") }),
      /state\.value\.due is an instance of/,
    ],
    ["several arrays of holes", () => [holes(3e6), holes(3e6)], /millions of holes/],
    ["Maps that are nested 900 deep", () => nestedMaps(900), /levels deep/],
  ])("is refused at the save, and the rest still loads: %s", (_, createValue, message) => {
    const tab = openTab(initial);
    tab.save((state) => void state.n++);
    tab.save((state) => void (state.value = createValue()));
    expect(tab.errors).toEqual([expect.stringMatching(message)]);
    const reloaded = openTab(initial);
    expect([reloaded.read(), reloaded.errors]).toEqual([{ n: 1, value: null }, []]);
    tab.save((state) => void (state.value = "plain"));
    expect(openTab(initial).read().value).toBe("plain");
  });

  it("is left out of an Error's fields", () => {
    const error = Object.assign(new Error("late"), { due: Temporal.Now.instant(), status: 408 });
    openTab(initial).save((state) => void (state.value = error));
    expect({ ...openTab(initial).read().value }).toEqual({ status: 408 });
  });

  it("includes no Temporal value where Temporal is a global", () => {
    vi.stubGlobal("Temporal", Temporal);
    openTab(initial).save((state) => void (state.value = Temporal.PlainDate.from("2026-01-02")));
    expect(String(openTab(initial).read().value)).toBe("2026-01-02");
  });

  it("includes no edit deep in a state that a store can hold", () => {
    const lastOf = (link) => (link.next ? lastOf(link.next) : link);
    const tab = openTab({ chain: nested(1300) });
    tab.save((state) => void (lastOf(state.chain).n = 1));
    const reloaded = openTab({ chain: {} });
    expect([tab.errors, reloaded.errors, stored("app.backup")]).toEqual([[], [], null]);
    expect(lastOf(reloaded.read().chain)).toEqual({ n: 1 });
  });
});
