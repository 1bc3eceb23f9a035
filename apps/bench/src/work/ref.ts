import { createSignalRef as createPeerRef } from "@frostime/solid-signal-ref";
import { createSignal } from "solid-js";
import { createSignalRef } from "@x/ref";
import { side } from "./side.ts";
import type { Side, Work } from "./side.ts";

const writing = (ref: (value?: number) => unknown): Side =>
  side(
    1,
    () => ref(),
    (n) => ref(n),
  );

/** Keeps what it makes for a while, so that the engine cannot leave the making out. */
function creating<T>(create: (n: number) => T, read: (made: T) => unknown): Side {
  const kept: T[] = [];
  return {
    step: (n) => (kept[n % 64] = create(n)),
    get seen() {
      return kept.map(read);
    },
  };
}

export const refWork: Work[] = [
  {
    name: "ref write",
    baseline: "signal setter",
    target: 1.15,
    size: 1,
    steps: 50_000,
    sides: {
      baseline() {
        const [get, set] = createSignal(0);
        return side(
          1,
          () => get(),
          (n) => set(n),
        );
      },
      ours: () => writing(createSignalRef(0) as never),
      peer: () => writing(createPeerRef(0) as never),
    },
  },
  {
    name: "creating a signal ref",
    baseline: "createSignal",
    target: 10,
    size: 1,
    steps: 20_000,
    sides: {
      baseline: () =>
        creating(
          (n) => createSignal(n),
          ([get]) => get(),
        ),
      ours: () =>
        creating(
          (n) => createSignalRef(n),
          (ref) => ref(),
        ),
      peer: () =>
        creating(
          (n) => createPeerRef(n),
          (ref) => ref(),
        ),
    },
  },
];
