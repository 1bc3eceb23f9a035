import { fileURLToPath } from "node:url";
import type { Options } from "tsup";

const root = fileURLToPath(new URL("..", import.meta.url));

/** One build of a package. The conditions pick core's adapter, and the value of `isDev`. */
const build = (major: string, mode: "production" | "development"): Options => ({
  entry: { [mode === "production" ? major : `${major}.dev`]: "src/index.ts" },
  format: "esm",
  platform: "neutral",
  target: "es2022",
  splitting: false,
  treeshake: true,
  // Errors still show. The rest is a list of the imports that tree shaking dropped.
  silent: true,
  external: [/^solid-js(\/|$)/],
  tsconfig: `${root}packages/core/${major}/tsconfig.json`,
  // Both modes have the same exports, and share one declaration file.
  dts: mode === "production" && {
    compilerOptions: {
      // tsup inlines the types of a `paths` entry only when it is given a `baseUrl`.
      baseUrl: `${root}packages/core/${major}`,
      ignoreDeprecations: "6.0",
      // The `typecheck` script checks the source once for all five packages.
      noCheck: true,
    },
  },
  esbuildOptions(options) {
    options.conditions = [major, mode];
  },
});

export default ["solid1", "solid2"].flatMap((major) => [
  build(major, "production"),
  build(major, "development"),
]);
