import { createRoot } from "solid-js";
import { mutant, plainSolid, type Side } from "./sides.ts";
import { WORK } from "./work.ts";

const WARM_UPS = 2;
const ROUNDS = WARM_UPS + 7;
export const STEPS = WORK.length * ROUNDS;

/** The median time of one write, in milliseconds. */
export type Result = { name: string; solid: number; mutant: number };

function time(side: Side, round: number, times: number) {
  const start = performance.now();
  for (let i = 0; i < times; i++) side.write(round * times + i);
  return (performance.now() - start) / times;
}

function median(rounds: number[]) {
  const counted = rounds.slice(WARM_UPS).sort((a, b) => a - b);
  return counted[counted.length >> 1]!;
}

/** Yields after each round, and has a result after each recipe's last. */
export async function* measure(): AsyncGenerator<Result | undefined> {
  for (const { name, times, recipe } of WORK) {
    const { dispose, ...sides } = createRoot((dispose) => ({
      solid: plainSolid(recipe),
      mutant: mutant(recipe),
      dispose,
    }));
    const taken = { solid: [] as number[], mutant: [] as number[] };
    const order: (keyof typeof taken)[] = ["solid", "mutant"];
    try {
      for (let round = 0; round < ROUNDS; round++) {
        await new Promise((painted) => setTimeout(painted));
        // The sides take turns to go first.
        for (const key of order.reverse()) {
          taken[key].push(time(sides[key], round, times));
        }
        if (round < ROUNDS - 1) yield undefined;
      }
      if (sides.solid.shown() !== sides.mutant.shown()) {
        throw new Error(`The sides differ after "${name}".`);
      }
    } finally {
      dispose();
    }
    yield {
      name,
      solid: median(taken.solid),
      mutant: median(taken.mutant),
    };
  }
}
