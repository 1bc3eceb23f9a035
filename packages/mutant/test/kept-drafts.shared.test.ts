import { afterEach, describe, expect, it, vi } from "vitest";
import { createRunner, fail } from "./run.ts";

afterEach(() => void vi.unstubAllGlobals());

const createRows = (length: number) => Array.from({ length }, (_, id) => ({ id, n: 0 }));

describe("a row's draft", () => {
  const draftOfLastRow = (run) => {
    let last;
    run((state) => void (last = state.rows.find((row) => row.id === state.rows.length - 1)));
    return last;
  };

  it("serves the next action too", () => {
    const { run } = createRunner({ rows: createRows(100) });
    expect(draftOfLastRow(run) === draftOfLastRow(run)).toBe(true);
  });

  it("is let go after an action that made more than a store keeps", () => {
    const { run } = createRunner({ rows: createRows(20_001) });
    expect(draftOfLastRow(run) === draftOfLastRow(run)).toBe(false);
  });

  it("is still one for a row in two places, once the store keeps no more", () => {
    const rows = createRows(20_001);
    const { store, run } = createRunner({ rows, selected: rows[7]! });
    const count = (state) => {
      state.rows.find((row) => row.id < 0);
      state.rows[7].n++;
      state.selected.n++;
    };
    run(count);
    expect(() => run((state) => (count(state), fail()))).toThrow("failed");
    run(count);
    expect(store.snapshot().selected).toEqual({ id: 7, n: 4 });
  });

  it("belongs to one store, when another is given the row", () => {
    const [first, second] = [createRunner({ rows: createRows(1) }), createRunner({ rows: [] })];
    first.run((state) => void state.rows[0]!.n++);
    second.run((state) => {
      state.rows.unshift(first.store.state.rows[0]);
      state.rows[0].n = 5;
    });
    expect([first, second].map(({ store }) => store.snapshot().rows[0]!.n)).toEqual([1, 5]);
  });

  it("needs no FinalizationRegistry", () => {
    vi.stubGlobal("FinalizationRegistry", undefined);
    const { store, run } = createRunner({ rows: createRows(1) });
    run((state) => void state.rows[0]!.n++);
    expect(store.snapshot().rows).toEqual([{ id: 0, n: 1 }]);
  });
});
