// Solid 2 alone: its server redacts errors, and can build components outside a render.
import { execFileSync } from "node:child_process";
import { Extractor } from "@x/ctrl-flow";
import { children } from "solid-js";
import { expect, test } from "vitest";
import { inRoot } from "#testing";

test("Solid's production server still redacts an error that we hand to it", () => {
  const script = `
    import { ssrSanitizeError } from "solid-js/internal";
    console.log(ssrSanitizeError(new Error("password")).message);`;
  const message = execFileSync(process.execPath, ["--input-type=module", "--eval", script], {
    cwd: new URL("..", import.meta.url),
    encoding: "utf8",
  });
  expect(message.trim()).toBe("Internal Server Error");
});

test("a Joint outside a render shows its Dests' fallbacks", () => {
  const { Joint, Dest, Source } = new Extractor();
  const props = {
    get children() {
      return [Dest({ children: "none" }), Source({ children: "content" })];
    },
  };
  const shown = inRoot(() => children(() => Joint(props)).toArray());
  expect(shown.filter(Boolean)).toEqual(["none"]);
});
