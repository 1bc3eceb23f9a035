import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    globalSetup: "test/build.ts",
    // The bundles run in Node as they are.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 30_000,
  },
});
