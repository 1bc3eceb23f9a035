import fc from "fast-check";
import { expect, it } from "vitest";
import { apply } from "../../src/persist/tree/apply.ts";
import { diffStates } from "../../src/persist/tree/diff.ts";

const options = { seed: 23, numRuns: 2000 };

/** What `ours` comes to on `theirs`: as an unsaved change, and as an entry that was overwritten. */
function merge(base, theirs, ours) {
  const delta = JSON.parse(JSON.stringify(diffStates(base, ours) ?? null));
  return [apply(theirs, delta, { base }), apply(theirs, delta, "override")];
}

const letters = fc.array(fc.constantFrom("a", "b", "c", "d"), { maxLength: 6 });
const SHAPES = [(letter) => letter, (text) => ({ text, done: false }), (letter) => [letter]];

it("a change lands whole on a list that no one else has changed, with equal items in it too", () => {
  fc.assert(
    fc.property(letters, letters, fc.constantFrom(...SHAPES), (a, b, shape) => {
      const [base, ours] = [a.map(shape), b.map(shape)];
      expect(merge(base, base, ours)).toEqual([ours, ours]);
    }),
    options,
  );
});

it("a change that both tabs made counts once, with equal items in the list too", () => {
  fc.assert(
    fc.property(letters, letters, fc.constantFrom(...SHAPES), (a, b, shape) => {
      const [base, both] = [a.map(shape), b.map(shape)];
      expect(merge(base, both, both)).toEqual([both, both]);
    }),
    options,
  );
});

it("an insertion is kept beside an equal item that was there before", () => {
  fc.assert(
    fc.property(letters, letters, fc.nat(), fc.nat(), (base, added, here, there) => {
      const insert = (at, items) => base.toSpliced(at % (base.length + 1), 0, ...items);
      for (const merged of merge(base, insert(there, ["x"]), insert(here, added))) {
        expect(merged.toSorted()).toEqual([...base, ...added, "x"].sort());
      }
    }),
    options,
  );
});

it.each(["_id", "key"])(
  "rows with %s keep each insertion and removal, and their own edits",
  (key) => {
    const steps = fc.array(fc.tuple(fc.constantFrom("insert", "remove", "edit"), fc.nat()), {
      maxLength: 4,
    });
    fc.assert(
      fc.property(fc.nat(4), steps, steps, (length, ...programs) => {
        const createRow = (name) => ({ status: "open", [key]: name });
        const base = Array.from({ length }, (_, index) => createRow(index));
        const expected = new Map(base.map((row) => [row[key], { ...row }]));
        const [theirs, ours] = programs.map((program, tab) => {
          const list = structuredClone(base);
          for (const [time, [step, n]] of program.entries()) {
            const row = list[n % list.length];
            if (step === "insert") {
              list.splice(n % (list.length + 1), 0, createRow(`${tab}.${time}`));
              expected.set(`${tab}.${time}`, createRow(`${tab}.${time}`));
            } else if (row && step === "remove") {
              list.splice(list.indexOf(row), 1);
              expected.delete(row[key]);
            } else if (row) row[`by${tab}`] = (expected.get(row[key]) ?? {})[`by${tab}`] = time;
          }
          return list;
        });
        for (const merged of merge(base, theirs, ours)) {
          expect(merged).toHaveLength(expected.size);
          expect(new Map(merged.map((row) => [row[key], row]))).toEqual(expected);
        }
      }),
      options,
    );
  },
);
