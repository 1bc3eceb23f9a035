// Measures one row and prints it. A process for each row keeps one from shaping another's code.
import { solid } from "#hand-written";
import { memoryChecks } from "./memory.ts";
import { checkAgreement, entrantsOf, median, race } from "./timing.ts";
import { allWork } from "./work/index.ts";

const SIZES = [1000, 10_000, 100_000];

const ratio = (value: number): string => `${value.toFixed(value < 10 ? 2 : 0)}×`;
const duration = (ns: number): string =>
  ns < 1e3
    ? `${ns.toFixed(0)} ns`
    : ns < 1e6
      ? `${(ns / 1e3).toFixed(1)} µs`
      : `${(ns / 1e6).toFixed(1)} ms`;

export interface Row {
  table: "speed" | "growth" | "memory";
  name: string;
  measure(): Promise<Record<string, string>>;
}

const rows: Row[] = [
  ...allWork.map((work): Row => ({
    table: "speed",
    name: work.name,
    async measure() {
      const entrants = entrantsOf(work);
      await checkAgreement(entrants);
      const [baseline, ours, peer] = (await race(entrants)) as [number[], number[], number[]?];
      const compare = (times: number[]): string =>
        ratio(median(times.map((time, round) => time / baseline[round]!)));
      const target = solid.major === 1 ? work.target : work.solid2Target;
      return {
        baseline: `${work.baseline}, ${duration(median(baseline))}`,
        ours: compare(ours),
        peer: peer ? compare(peer) : "",
        target: target ? `${target}×` : "",
      };
    },
  })),
  ...allWork
    .filter((work) => work.growth)
    .map(({ name, sides, steps, growth }): Row => ({
      table: "growth",
      name,
      async measure() {
        const times = await race(
          SIZES.map((size) => ({ create: () => sides.ours(size), steps })),
          3,
        );
        return {
          ...Object.fromEntries(
            SIZES.map((size, index) => [`${size} items`, duration(median(times[index]!))]),
          ),
          target: growth!,
        };
      },
    })),
  ...memoryChecks.map(({ name, unit, target, measure }): Row => ({
    table: "memory",
    name,
    measure: async () => ({
      ours: `${(await measure()).toFixed(2)}${unit}`,
      target: `${target}${unit}`,
    }),
  })),
];

const index = process.argv[2];
console.log(JSON.stringify(index === undefined ? rows : await rows[Number(index)]!.measure()));
