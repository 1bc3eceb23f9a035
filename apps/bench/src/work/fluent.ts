import { createFluentStore as createPeerStore } from "solid-fluent-store";
import { solid } from "#hand-written";
import { createFluentStore } from "@x/fluent";
import { createRow, createState, side, times } from "./side.ts";
import type { Side, Work } from "./side.ts";

type Create = typeof createFluentStore;

/** The peer has the same calls as ours, so one function makes both sides. */
const withPeer = (
  create: (createStore: Create, size: number) => Side,
): Omit<Work["sides"], "baseline"> => ({
  ours: (size) => create(createFluentStore, size),
  peer: (size) => create(createPeerStore as unknown as Create, size),
});

const createEntries = (size: number): [number, number][] => times(size, (key) => [key, 0]);

export const fluentWork: Work[] = [
  {
    name: "fluent write, three levels deep",
    baseline: "path setter",
    target: 1.25,
    solid2Target: 1.5,
    size: 1000,
    steps: 20_000,
    growth: "flat",
    sides: {
      baseline(size) {
        const { state, setDeep } = solid.createStore(createState(size));
        return side(1, () => state.a.b.c, setDeep);
      },
      ...withPeer((create, size) => {
        const [read, write] = create(createState(size));
        return side(
          1,
          () => read.a.b.c,
          (n) => write.a.b.c(n),
        );
      }),
    },
  },
  {
    name: "fluent push on 10,000 items",
    baseline: "setter at the next index",
    target: 2,
    size: 10_000,
    steps: 500,
    growth: "flat",
    hasSlowPeer: true,
    sides: {
      baseline(size) {
        const { state, push } = solid.createStore(createState(size));
        return side(
          1,
          () => state.rows.length,
          (n) => push(createRow(n)),
        );
      },
      ...withPeer((create, size) => {
        const [read, write] = create(createState(size));
        return side(
          1,
          () => read.rows.length,
          (n) => write.rows.push(createRow(n)),
        );
      }),
    },
  },
  {
    name: "fluent map.set on 10,000 keys, 1,000 watched",
    baseline: "reactive Map",
    target: 2,
    size: 10_000,
    steps: 5000,
    growth: "flat",
    hasSlowPeer: true,
    sides: {
      baseline(size) {
        const map = solid.createMap(createEntries(size));
        return side(
          1000,
          (key) => map.get(key),
          (n) => map.set(n % 1000, n),
        );
      },
      ...withPeer((create, size) => {
        const [read, write] = create({ map: new Map(createEntries(size)) });
        return side(
          1000,
          (key) => read.map.get(key),
          (n) => write.map.set(n % 1000, n),
        );
      }),
    },
  },
  {
    name: "fluent $all().v(n) on 10,000 rows",
    baseline: "range setter",
    target: 0.7,
    solid2Target: 2,
    size: 10_000,
    steps: 2,
    growth: "in step",
    sides: {
      baseline(size) {
        const { state, setAll } = solid.createStore(createState(size));
        return side(1000, (index) => state.rows[index]!.v, setAll);
      },
      ...withPeer((create, size) => {
        const [read, write] = create(createState(size));
        return side(
          1000,
          (index) => read.rows[index]!.v,
          (n) => write.rows.$all().v(n),
        );
      }),
    },
  },
];
