import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { projects: ["packages/core/solid*/vitest.*.ts"] },
});
