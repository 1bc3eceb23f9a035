import { fileURLToPath } from "node:url";
import type { Options } from "tsup";

const root = fileURLToPath(new URL("..", import.meta.url));

/** Every public package is built twice from one source: the condition picks core's adapter. */
export default ["solid1", "solid2"].map((major): Options => ({
  entry: { [major]: "src/index.ts" },
  format: "esm",
  platform: "neutral",
  target: "es2022",
  splitting: false,
  treeshake: true,
  // Errors still show. The rest is a list of the imports that tree shaking dropped.
  silent: true,
  external: [/^solid-js(\/|$)/],
  tsconfig: `${root}packages/core/${major}/tsconfig.json`,
  dts: {
    compilerOptions: {
      // tsup inlines the types of a `paths` entry only when it is given a `baseUrl`.
      baseUrl: `${root}packages/core/${major}`,
      ignoreDeprecations: "6.0",
      // The `typecheck` script checks the source once for all five packages.
      noCheck: true,
    },
  },
  esbuildOptions(options) {
    options.conditions = [major];
  },
}));
