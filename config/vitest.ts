import { fileURLToPath } from "node:url";
import type { ViteUserConfig } from "vitest/config";

const packages = fileURLToPath(new URL("../packages", import.meta.url));

/**
 * The Vitest project that runs every package's tests on one Solid major.
 *
 * - `*.test.ts(x)` runs on the browser's dev build, in jsdom.
 * - `*.shared.test.ts` runs there and on the server's build, and must give the same values.
 * - `*.server.test.ts(x)` runs on the server's build alone.
 * - `*.test-d.ts(x)` is compiled against that major's types.
 * - Tests in `packages/core/solid1` and `solid2` run on that major alone.
 */
export function project(
  major: "solid1" | "solid2",
  side: "browser" | "server",
  plugins: ViteUserConfig["plugins"],
): ViteUserConfig {
  const root = `${packages}/core/${major}`;
  const inBrowser = side === "browser";
  const conditions = [major, inBrowser ? "browser" : "node", "development"];
  const tests = (name: string): string[] => [`*/test/**/${name}`, `core/${major}/test/**/${name}`];

  return {
    root,
    plugins,
    resolve: {
      conditions,
      dedupe: ["solid-js", "@solidjs/web", "@solidjs/testing-library"],
      alias: [
        { find: "#testing", replacement: `${root}/test/kit.ts` },
        { find: "#flow-kit", replacement: `${root}/test/flow-kit.tsx` },
        { find: /^@x\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      ],
    },
    ssr: { resolve: { conditions } },
    test: {
      name: inBrowser ? major : `${major}-server`,
      dir: packages,
      environment: inBrowser ? "jsdom" : "node",
      include: tests(inBrowser ? "*.test.{ts,tsx}" : "*.{shared,server}.test.{ts,tsx}"),
      exclude: ["**/node_modules/**", ...(inBrowser ? ["**/*.server.test.*"] : [])],
      setupFiles: [`${packages}/core/testing/setup.ts`],
      server: { deps: { inline: [/solid-js/, /@solidjs/] } },
      isolate: false,
      restoreMocks: true,
      testTimeout: 30_000,
      typecheck: {
        enabled: inBrowser,
        include: tests("*.test-d.{ts,tsx}"),
        tsconfig: `${root}/test/tsconfig.json`,
      },
    },
  };
}
