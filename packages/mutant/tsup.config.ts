import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Options } from "tsup";
import majors from "../../config/tsup.ts";

const devalue = createRequire(import.meta.url).resolve("devalue");
const licence = readFileSync(devalue.replace(/src.index\.js$/, "LICENSE"), "utf8");

// devalue ships inside the package, so that it depends on Solid alone and the stored format cannot
// drift. It has a file of its own, which bundlers drop whole unless `persist` is imported.
export default [
  ...majors.map((options): Options => ({
    ...options,
    esbuildPlugins: [
      {
        name: "devalue-beside",
        setup: (build) =>
          build.onResolve({ filter: /\/devalue\.ts$/ }, () => ({
            path: "./devalue.js",
            external: true,
          })),
      },
    ],
  })),
  {
    entry: ["src/persist/devalue.ts"],
    format: "esm",
    platform: "neutral",
    target: "es2022",
    banner: { js: `/*! devalue, MIT licence\n\n${licence}*/` },
  },
] satisfies Options[];
