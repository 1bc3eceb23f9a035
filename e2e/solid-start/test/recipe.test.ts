import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");

test("the manual's SolidStart recipe quotes this app", () => {
  const manual = read("../../../docs/server-rendering.md");
  const quotes = [...manual.matchAll(/```tsx? ignore\n\/\/ (src\/\S+)\n([^]*?)```/g)];
  expect(quotes).not.toEqual([]);
  for (const [, file, code] of quotes) expect(read(`../app/${file}`)).toContain(code);
});
