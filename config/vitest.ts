import { fileURLToPath } from "node:url";
import type { Plugin, ViteUserConfig } from "vitest/config";

const packages = fileURLToPath(new URL("../packages", import.meta.url));

const DATA_TESTS = "*/test/**/*.data.test.ts";

/** Vitest adds Vite's `development|production`, which in a test run stands for `development`. */
const withoutDevConditions: Plugin = {
  name: "without-dev-conditions",
  enforce: "post",
  configEnvironment(_, { resolve }) {
    if (resolve) resolve.conditions = resolve.conditions?.filter((name) => !/^dev/.test(name));
  },
};

interface Variant {
  /** Picks both our build and Solid's. A test reads it as `isDev`. */
  mode?: "development" | "production";
  /** Runs on the oldest version of the major that the peer range allows. */
  oldest?: boolean;
}

/**
 * The Vitest project that runs every package's tests on one Solid major.
 *
 * - `*.test.ts(x)` runs on the browser's build, in jsdom.
 * - `*.shared.test.ts` runs there and on the server's build, and must give the same values.
 * - `*.server.test.ts(x)` runs on the server's build alone.
 * - `*.data.test.ts` is left to `dataProject`.
 * - `*.test-d.ts(x)` is compiled against that major's types.
 * - Tests in `packages/core/solid1` and `solid2` run on that major alone.
 */
export function project(
  major: "solid1" | "solid2",
  side: "browser" | "server",
  plugins: ViteUserConfig["plugins"],
  { mode = "development", oldest = false }: Variant = {},
): ViteUserConfig {
  const solid = oldest ? `${major}-oldest` : major;
  // `dedupe` takes Solid from the root, wherever the file that imports it is.
  const root = `${packages}/core/${solid}`;
  const kits = `${packages}/core/${major}/test`;
  const inBrowser = side === "browser";
  const isDev = mode === "development";
  const conditions = [major, inBrowser ? "browser" : "node", mode];
  const tests = (name: string): string[] => [`*/test/**/${name}`, `core/${major}/test/**/${name}`];

  return {
    root,
    plugins: [plugins, !isDev && withoutDevConditions],
    resolve: {
      conditions,
      dedupe: ["solid-js", "@solidjs/web", "@solidjs/testing-library"],
      alias: [
        { find: "#testing", replacement: `${kits}/kit.ts` },
        { find: "#flow-kit", replacement: `${kits}/flow-kit.tsx` },
        { find: /^@x\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      ],
    },
    ssr: { resolve: { conditions } },
    test: {
      name: solid + (inBrowser ? "" : "-server") + (isDev ? "" : "-prod"),
      dir: packages,
      environment: inBrowser ? "jsdom" : "node",
      include: tests(inBrowser ? "*.test.{ts,tsx}" : "*.{shared,server}.test.{ts,tsx}"),
      exclude: ["**/node_modules/**", DATA_TESTS, ...(inBrowser ? ["**/*.server.test.*"] : [])],
      setupFiles: [`${packages}/core/testing/setup.ts`],
      server: { deps: { inline: [/solid-js/, /@solidjs/] } },
      isolate: false,
      restoreMocks: true,
      // Only a test that hangs should meet these, however busy the machine.
      testTimeout: 120_000,
      hookTimeout: 120_000,
      typecheck: {
        // Vitest does not hand this flag on to projects.
        enabled: inBrowser && isDev && !process.argv.includes("--typecheck.enabled=false"),
        spawnTimeout: 120_000,
        include: tests("*.test-d.{ts,tsx}"),
        tsconfig: `${oldest ? root : kits}/tsconfig.json`,
      },
    },
  };
}

/**
 * The project for tests that touch no Solid, and so run once, in Node. Their imports may still load
 * Solid, as `@x/core` and `#testing` do, and get Solid 1's server build.
 */
export function dataProject(): ViteUserConfig {
  const { test, ...vite } = project("solid1", "server", []);
  return {
    ...vite,
    test: { ...test, name: "data", include: [DATA_TESTS], exclude: ["**/node_modules/**"] },
  };
}
