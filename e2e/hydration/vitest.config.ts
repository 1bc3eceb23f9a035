import { defineConfig } from "vitest/config";

const test = {
  // The bundles run in Node as they are.
  server: { deps: { external: [/\/dist\//] } },
  testTimeout: 120_000,
};

export default defineConfig({
  test: {
    globalSetup: "test/build.ts",
    projects: [
      { test: { ...test, name: "current" } },
      {
        test: {
          ...test,
          name: "oldest",
          env: { OLDEST_SOLID: "true" },
          include: ["test/{hydration,late-hydration,requests}.test.ts"],
        },
      },
    ],
  },
});
