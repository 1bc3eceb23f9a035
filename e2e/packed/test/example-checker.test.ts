import { expect, it } from "vitest";
import { checkExamples } from "../src/examples/check-examples.ts";
import { findExamples } from "../src/examples/find-examples.ts";
import { assertStatedResults } from "../src/examples/stated-results.ts";
import { sharedProject } from "./shared-project.ts";

const block = (info: string, ...lines: string[]): string =>
  ["```" + info, ...lines, "```", ""].join("\n");

it("reports each fault at its line, and passes what is right", async () => {
  const blocks = {
    right: block(
      "tsx",
      'import { createStore } from "solid-js/store";',
      "createStore({ list: [new Set([1])] })[0]; // => { list: [new Set([1])] }",
      "(await Promise.resolve((<b>{1 + 1}</b>) as Element)).outerHTML;",
      '// => "<b>2</b>"',
    ),
    wrongValue: block("ts", "[1, [2]]; // => [1, [3]]"),
    wrongType: block("ts", 'const count: number = "1";'),
    unreached: block("ts", "() => {", "  1; // => 1", "};"),
    throws: block("ts", 'Reflect.get(Object, "nothing")(); // => 1'),
    augments: block("ts", "declare global { var leaked: 1 }", "leaked;"),
    apart: block("ts", "leaked;"),
    server: block("ts server", 'typeof document; // => "object"'),
    fragment: block("ts ignore", "not code"),
  };
  const examples = Object.entries(blocks).flatMap(([page, text]) => findExamples(page, text));

  expect(await checkExamples(sharedProject("solid1"), examples)).toEqual([
    "wrongType:2: Type 'string' is not assignable to type 'number'.",
    "apart:2: Cannot find name 'leaked'.",
    "wrongValue:2: is [ 1, [ 2 ] ], not [ 1, [ 3 ] ]",
    "unreached:3: was never reached",
    expect.stringMatching(/^throws:1: threw TypeError/),
    "server:2: is 'undefined', not 'object'",
  ]);
});

it("lets a block import the last block before it that has that name", async () => {
  const page = [
    block("ts file=n.ts", "export const n = 1;"),
    block("ts", 'import { n } from "./n";', "n; // => 1"),
    block("ts file=n.ts", "export const n = 2;"),
    block("ts", 'import { n } from "./n";', "n; // => 1"),
  ].join("");
  const failures = await checkExamples(sharedProject("solid1"), findExamples("page", page));
  expect(failures).toEqual(["page:13: is 2, not 1"]);
});

it("refuses a misspelt fence word", () => {
  expect(() => findExamples("page", "Text\n" + block("ts solid", ""))).toThrow(
    'page:2: "solid" is no fence word',
  );
});

it("refuses a result that it cannot check", () => {
  const [example] = findExamples("page", block("ts", "const one = 1; // => 1"));
  expect(() => assertStatedResults(example!)).toThrow('page:2: "// =>" must follow');
});
