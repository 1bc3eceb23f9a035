import { afterEach, beforeEach, expect, vi } from "vitest";
import { disposeRoots, settle, watchDiagnostics } from "#testing";

// Correct use prints nothing. A test that expects output replaces these spies' implementations.
let complaints: unknown[];
let stopWatching: () => void;

beforeEach(() => {
  complaints = [];
  stopWatching = watchDiagnostics((diagnostic) => complaints.push(diagnostic));
  for (const level of ["warn", "error"] as const) {
    vi.spyOn(console, level).mockImplementation((...message) => complaints.push(message));
  }
});

afterEach(() => {
  settle();
  disposeRoots();
  stopWatching();
  expect(complaints, "console warnings and Solid diagnostics").toEqual([]);
});
