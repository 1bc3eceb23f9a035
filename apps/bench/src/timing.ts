import { deepStrictEqual } from "node:assert";
import { measure } from "mitata";
import { createRoot } from "solid-js";
import { solid } from "#hand-written";
import type { Side, Work } from "./work/side.ts";

const ROUNDS = 15;
const SAMPLES = {
  warmup_samples: 1,
  min_samples: 3,
  max_samples: 3,
  min_cpu_time: 0,
  batch_threshold: 0,
  gc: false,
};

export interface Entrant {
  create(): Side;
  steps: number;
}

/** Makes a side, and gives `use` a function that takes more steps. */
async function withSide<T>(
  create: () => Side,
  use: (run: (steps: number) => void, side: Side) => T,
): Promise<Awaited<T>> {
  const [side, dispose] = createRoot((dispose) => [create(), dispose] as const);
  solid.settle();
  let n = 0;
  const run = (steps: number): void => {
    while (steps--) {
      side.step(++n);
      solid.settle();
    }
  };
  const result = await use(run, side);
  dispose();
  return result;
}

/** Throws unless the same steps leave every side's readers with the same values. */
export async function checkAgreement(entrants: Entrant[]): Promise<void> {
  const steps = Math.min(50, ...entrants.map((entrant) => entrant.steps));
  const results = [];
  for (const { create } of entrants) {
    results.push(await withSide(create, (run, side) => (run(steps), [...side.seen])));
  }
  for (const result of results) deepStrictEqual(result, results[0]);
}

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** For each entrant, each round's nanoseconds a step. They take turns, so a busy spell hits all. */
export async function race(entrants: Entrant[], rounds = ROUNDS): Promise<number[][]> {
  const times: number[][] = entrants.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, { create, steps }] of entrants.entries()) {
      // The `await` brings in the work that a side leaves for microtasks.
      const { min } = await withSide(create, (run) =>
        measure(async () => await run(steps), SAMPLES),
      );
      times[index]!.push(min / steps);
    }
  }
  return times;
}

/** The baseline, ours, and the peer where it runs. */
export function entrantsOf({ sides, size, steps, hasSlowPeer }: Work): Entrant[] {
  const entrants = [sides.baseline, sides.ours].map((create) => ({
    create: () => create(size),
    steps,
  }));
  const { peer } = sides;
  if (!peer || !solid.hasPeers) return entrants;
  return [...entrants, { create: () => peer(size), steps: hasSlowPeer ? steps / 100 : steps }];
}
