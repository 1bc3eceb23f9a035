// Solid 2 alone: a resource's failure travels to the browser as a value, past Solid's redaction.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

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
