import { readFileSync } from "node:fs";
import type { Options } from "tsup";
import majors from "../../config/tsup.ts";

/** The libraries that `persist` uses, with their licences. */
const LIBRARIES = { devalue: "MIT", idb: "ISC" };

const licenceOf = (name: string): string =>
  readFileSync(new URL(`../../node_modules/${name}/LICENSE`, import.meta.url), "utf8");

// They ship inside the package, so that it depends on Solid alone and the stored format cannot
// drift. Each has a file of its own, which bundlers drop whole unless its user is imported.
export default [
  ...majors.map((options): Options => ({
    ...options,
    esbuildPlugins: [
      {
        name: "libraries-beside",
        setup: (build) =>
          build.onResolve({ filter: /\/(devalue|idb)\.ts$/ }, ({ path }) => ({
            path: path.replace(/.*\/(\w+)\.ts$/, "./$1.js"),
            external: true,
          })),
      },
    ],
  })),
  ...Object.entries(LIBRARIES).map(([name, licence]): Options => ({
    entry: [`src/persist/${name}.ts`],
    format: "esm",
    platform: "neutral",
    target: "es2022",
    banner: { js: `/*! ${name}, ${licence} licence\n\n${licenceOf(name)}*/` },
  })),
] satisfies Options[];
