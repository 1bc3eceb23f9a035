import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { decodeLink, encodeLink } from "../src/workbench/link.ts";

const names = ["a.tsx"];
const files = { "a.tsx": 'const sign = "→ 駅 🚇 </script> #?&+";\n' };
const pack = (json: string): string => `1.${deflateSync(json).toString("base64url")}`;

test("a link carries any text, in characters that are safe in an address", async () => {
  const code = (await encodeLink(files)) ?? "";
  expect(code).toMatch(/^1\.[\w-]+$/);
  expect(await decodeLink(code, names)).toEqual(files);
});

test("a link made by the documented format opens", async () => {
  expect(await decodeLink(pack(JSON.stringify(files)), names)).toEqual(files);
});

test("a link cut at any point is refused", async () => {
  const code = pack(JSON.stringify(files));
  for (let length = 0; length < code.length; length++) {
    expect(await decodeLink(code.slice(0, length), names)).toBeUndefined();
  }
});

test.each(["null", "[]", "{}", '"a"', '{"a.tsx":1}', '{"b.tsx":""}', '{"__proto__":""}', "{"])(
  "a link that holds %s is refused",
  async (json) => expect(await decodeLink(pack(json), names)).toBeUndefined(),
);

test("too much code is refused, both ways", async () => {
  const huge = { "a.tsx": " ".repeat(200_000) };
  expect(await encodeLink(huge)).toBeUndefined();
  expect(await decodeLink(pack(JSON.stringify(huge)), names)).toBeUndefined();
});
