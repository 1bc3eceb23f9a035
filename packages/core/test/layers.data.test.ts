import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, it } from "vitest";

const core = join(import.meta.dirname, "..");

/** Each source file of core, with what it imports, types included. */
function readImports(adapter: string): Map<string, string[]> {
  const files = ["src", `${adapter}/src`].flatMap((folder) =>
    readdirSync(join(core, folder), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => join(folder, file)),
  );
  const importsOf = (file: string) =>
    [...readFileSync(join(core, file), "utf8").matchAll(/from "(\.[^"]*|#solid)"/g)].map(
      ([, path]) =>
        path === "#solid"
          ? join(adapter, "src/index.ts")
          : relative(core, join(core, dirname(file), path!)),
    );
  return new Map(files.map((file) => [file, importsOf(file)]));
}

const layerOf = (file: string) =>
  /^src.(values|draft|store|flow)/.exec(file)?.[1] ?? (/^solid/.test(file) ? "adapter" : "top");

it.each(["solid1", "solid2"])("imports go one way, with no circle, on %s", (adapter) => {
  const imports = readImports(adapter);
  const allowed: Record<string, string[]> = {
    values: [],
    adapter: ["values"],
    draft: ["values"],
    store: ["draft", "adapter", "values"],
    flow: ["adapter", "values"],
  };
  const upward = [...imports].flatMap(([file, targets]) =>
    targets
      .filter((target) => !target.endsWith("is-dev.ts") && layerOf(target) !== layerOf(file))
      .filter((target) => allowed[layerOf(file)]?.includes(layerOf(target)) === false)
      .map((target) => `${file} → ${target}`),
  );
  expect(upward).toEqual([]);

  // What stays after taking away, again and again, the files that import nothing left is in a circle.
  for (let size = Infinity; imports.size < size;) {
    size = imports.size;
    for (const [file, targets] of imports)
      if (!targets.some((target) => imports.has(target))) imports.delete(file);
  }
  expect([...imports.keys()]).toEqual([]);
});
