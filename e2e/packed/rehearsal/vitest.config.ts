import { defineConfig } from "vitest/config";

// These tests install from the network and build from fresh clones, so `test:all` leaves them out.
export default defineConfig({
  test: {
    include: ["rehearsal/*.test.ts"],
    fileParallelism: false,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
