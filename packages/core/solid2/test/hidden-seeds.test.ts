import { describe, vi } from "vitest";
import { testSeeds } from "./seed-programs.ts";

vi.mock("../src/record-key.ts", async (original) => ({
  ...(await original()),
  findSeedReader: () => undefined,
  hasRoot: () => undefined,
}));

describe("on a Solid that hides its seeds", testSeeds);
