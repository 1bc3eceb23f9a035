import { solid } from "#hand-written";
import type { Row, State } from "../solid/hand-written.types.ts";

/** One way to do a piece of work. It is made under an owner, with its readers. */
export interface Side {
  /** Does the work once. `n` counts from 1, so each step changes something. */
  step(n: number): void;
  /** What the readers saw last. Every side must agree on it. */
  seen: unknown[];
}

export interface Work {
  name: string;
  /** What the first side is. */
  baseline: string;
  /** The most that ours may cost on Solid 1, as a multiple of the baseline. */
  target?: number;
  /** The same for Solid 2. */
  solid2Target?: number;
  /** How many items the state holds. */
  size: number;
  /** How many steps are timed together. A slow peer does a hundredth of them. */
  steps: number;
  /** How one step should grow with the size, where the size matters. */
  growth?: "flat" | "in step";
  sides: Record<"baseline" | "ours", (size: number) => Side> & { peer?: (size: number) => Side };
  hasSlowPeer?: boolean;
}

export const times = <T>(length: number, create: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => create(index));

export const createRow = (id: number): Row => ({ id, v: 0 });

export const createState = (size: number): State => ({
  count: 0,
  a: { b: { c: 0 } },
  rows: times(size, createRow),
});

/** A side with `count` readers, each of which calls `read` with its own index. */
export function side(
  count: number,
  read: (index: number) => unknown,
  step: (n: number) => void,
): Side {
  const seen: unknown[] = times(count, () => undefined);
  for (let index = 0; index < count; index++) solid.observe(() => (seen[index] = read(index)));
  return { step, seen };
}
