import fc from "fast-check";
import { afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import * as today from "@x/mutant";
import { createDevice, DAY, HOUR, MINUTE, SECOND, STORAGES, YEAR } from "./device.ts";
import { importRelease } from "./released.ts";

const initial = {
  own: {},
  /** Rows with an `id`. */
  rows: [],
  /** Rows with none. */
  notes: [],
  words: [],
  issue: { id: 1, labels: [] },
};

/** How long passes, and how far the clock moves meanwhile. */
const gap = fc
  .tuple(
    fc.constantFrom(SECOND, 40 * SECOND, 11 * MINUTE, 61 * MINUTE, 5 * HOUR, DAY, 3 * YEAR),
    fc.constantFrom("runs", "runs", "runs", "stands still", "goes back", "jumps"),
  )
  .map(([time, clock]) => {
    const shown = { runs: time, "stands still": 0, "goes back": -time, jumps: time + YEAR }[clock];
    return [time, shown];
  });

const skew = fc.constantFrom(0, 0, 2 * MINUTE, -2 * HOUR, DAY);

let released;
beforeAll(async () => void (released = await importRelease("0.2.0")));
afterEach(() => void vi.unstubAllGlobals());

describe.each(STORAGES)("on %s,", (kind) => {
  /** Each takes a number, and makes the same change to a draft and to plain data. */
  const EDITS = {
    push: (list, n, item) => list.push(item),
    insert: (list, n, item) => list.splice(n % (list.length + 1), 0, item),
    replace: (list, n, item) => (list[n % (list.length || 1)] = item),
    cap: (list, n, item) => list.unshift(item) > 3 && (list.length = 3),
    remove: (list, n) => list.splice(n % (list.length || 1), 1),
    move: (list, n) => list.push(...list.splice(n % (list.length || 1), 1)),
    rename: (list, n) => typeof list[n % 3] === "object" && (list[n % 3].text = `text ${n}`),
  };
  const edit = fc.tuple(
    fc.constantFrom(...Object.keys(EDITS)),
    fc.constantFrom("rows", "notes", "words"),
    fc.nat(20),
    fc.constantFrom("nothing", "nothing", "saves", "saves", "hides", "idles", "fails for hours"),
  );
  const visits = fc.array(
    fc.record({ gap, skew, edits: fc.array(edit, { maxLength: 4 }), flushes: fc.boolean() }),
    { minLength: 6, maxLength: 16 },
  );

  const oneTabAtATime = (library) =>
    fc.asyncProperty(visits, async (program) => {
      const device = createDevice(kind, initial);
      const plain = structuredClone(initial);
      let nextId = 0;
      for (const { gap, skew, edits, flushes } of program) {
        device.wait(...gap);
        const tab = await device.openTab({ skew, library });
        expect(tab.read()).toEqual(plain);
        for (const [name, list, n, then] of edits) {
          const id = nextId++;
          const text = `text ${n % 3}`;
          const item = { rows: { id, text }, notes: { text }, words: text }[list];
          const mutation = (state) => EDITS[name](state[list], n, structuredClone(item));
          mutation(plain);
          await tab.run(mutation);
          if (then === "fails for hours") tab.fails = n % 2 ? "writes" : "all";
          if (then === "hides") await tab.hide();
          else if (then !== "nothing") await device.settle();
          if (then === "idles" || tab.fails) device.wait(3 * HOUR);
          tab.fails = undefined;
          expect(tab.read()).toEqual(plain);
        }
        // Without a flush, a page on IndexedDB leaves a note.
        if (flushes) await tab.flush();
        await tab.close();
        expect(tab.errors).toEqual([]);
      }
      expect(await device.visit(undefined, { library })).toEqual(plain);
      expect(localStorage).toHaveLength(0);
    });

  it("with one tab at a time, the state equals plain data at every load", async () => {
    await fc.assert(oneTabAtATime(today), { seed: 23, numRuns: 15 });
  });

  it("release 0.2.0 fails that test", async () => {
    const options = { seed: 23, numRuns: 15, endOnFailure: true };
    const { errorInstance } = await fc.check(oneTabAtATime(released), options);
    expect(errorInstance?.message).toMatch(/to deeply equal|never come to rest/);
  });

  const CHANGES = ["key", "add", "add", "mark", "remove", "server"];
  const TRAFFIC = ["flush", "flush", "flush", "send", "send", "receive", "receive", "hear", "hear"];
  const CALENDAR = ["later", "visits", "sleep", "wake", "break", "mend", "hide", "reopen"];
  const steps = fc.array(
    fc.record({
      step: fc.constantFrom(...CHANGES, ...CHANGES, ...TRAFFIC, ...CALENDAR),
      who: fc.nat(2),
      list: fc.constantFrom("rows", "notes", "words"),
      n: fc.nat(50),
      gap,
      skew,
    }),
    { minLength: 30, maxLength: 80, size: "max" },
  );

  const threeTabs = (library) =>
    fc.asyncProperty(steps, fc.tuple(skew, skew, skew), async (program, skews) => {
      const device = createDevice(kind, initial);
      const tabs = [];
      for (const skew of skews) tabs.push(await device.openTab({ skew, library }));
      const nameOf = (item) => item.id ?? item._id ?? item;
      const own = {};
      const labels = [];
      /** For each list, the marks of each item that it should have. */
      const items = { rows: new Map(), notes: new Map(), words: new Map() };

      function add(state, list, name, n) {
        const item = {
          rows: { id: name, marks: {} },
          notes: { _id: name, marks: {} },
          words: name,
        };
        state[list].splice(
          n % 2 ? state[list].length : n % (state[list].length + 1),
          0,
          item[list],
        );
        items[list].set(name, {});
      }

      function change(state, { step, who, list, n }, time) {
        if (step === "key") state.own[`${who}.${time}`] = own[`${who}.${time}`] = time;
        if (step === "add") add(state, list, `${who}.${time}`, n);
        const index = n % (state[list].length || 1);
        const item = state[list][index];
        if (item && step === "remove") items[list].delete(nameOf(state[list].splice(index, 1)[0]));
        if (item?.marks && step === "mark") {
          item.marks[`at ${time}`] = (items[list].get(nameOf(item)) ?? {})[`at ${time}`] = who;
        }
      }

      for (const [time, instruction] of program.entries()) {
        const { step, who, list, n, gap, skew } = instruction;
        const tab = tabs[who];
        // A race is over within moments, so it ends before anything that takes longer.
        if (["later", "visits", "sleep", "break"].includes(step)) await device.settle();
        if (step === "later") device.wait(...gap);
        else if (step === "visits") {
          for (let visit = 0; visit < 10; visit++) {
            device.wait(...gap);
            const mutation = (state) => add(state, list, `visit ${time}.${visit}`, n);
            await device.visit(mutation, { skew, library });
          }
          for (const other of tabs) if (!other.isAsleep) other.wake();
        } else if (step === "server") {
          labels.push(`label ${time}`);
          for (const other of tabs.filter(({ isAsleep }) => !isAsleep)) {
            await other.run((state) => (state.issue = { id: 1, labels: [...labels] }));
          }
          if (tabs.every(({ isAsleep }) => isAsleep)) labels.pop();
        } else if (step === "wake") tab.wake();
        else if (tab.isAsleep) continue;
        else if (step === "sleep") tab.isAsleep = true;
        else if (step === "break") tab.fails = n % 2 ? "writes" : "all";
        else if (step === "mend") tab.fails = undefined;
        else if (step === "reopen") {
          // Only IndexedDB has a net for a page that closes while its saves fail.
          tab.fails = undefined;
          await tab.close();
          expect(tab.errors).toEqual([]);
          await device.settle();
          tabs[who] = await device.openTab({ skew, library });
        } else if (CHANGES.includes(step))
          await tab.run((state) => change(state, instruction, time));
        else await tab[step]();
      }
      for (const tab of tabs) {
        tab.fails = undefined;
        tab.wake();
      }
      await device.settle();
      // A tab whose reads failed catches up at the next save.
      await device.visit((state) => (state.own.last = own.last = 0), { library });
      await device.settle();

      const state = await device.visit(undefined, { library });
      expect([state.own, state.issue.labels]).toEqual([own, labels]);
      for (const [list, expected] of Object.entries(items)) {
        const found = state[list].map((item) => [nameOf(item), item.marks ?? {}]);
        expect([found.length, new Map(found)]).toEqual([expected.size, expected]);
      }
      for (const tab of tabs) expect([tab.read(), tab.errors]).toEqual([state, []]);
      expect(localStorage).toHaveLength(0);
    });

  it("three tabs keep each change once, and end equal", async () => {
    await fc.assert(threeTabs(today), { seed: 23, numRuns: 12 });
  });

  it("release 0.2.0 fails that too", async () => {
    const options = { seed: 23, numRuns: 12, endOnFailure: true };
    const { errorInstance } = await fc.check(threeTabs(released), options);
    expect(errorInstance?.message).toMatch(/to deeply equal|never come to rest/);
  });

  it.each([
    ["a day apart", DAY, DAY, 600],
    ["a second apart", SECOND, SECOND, 2500],
    ["while the clock stands still", DAY, 0, 2500],
    ["while the clock goes back", DAY, -DAY, 2500],
  ])("the bookkeeping stays small over visits %s", async (_, time, shown, limit) => {
    const device = createDevice(kind, { count: 0 });
    for (let visit = 0; visit < 120; visit++) {
      device.wait(time, shown);
      expect(await device.visit((state) => state.count++)).toEqual({ count: visit });
    }
    const lines = (await device.storedText()).split("\n");
    expect(lines.length).toBeLessThan(4);
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(limit);
  });
});
