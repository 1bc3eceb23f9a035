import { children, createComponent, createSignal, For, Show } from "solid-js";
import { solid } from "#hand-written";
import { Extractor } from "@x/ctrl-flow";
import { times } from "./side.ts";
import type { Side, Work } from "./side.ts";

/** Each step mounts `size` Sources, in a scattered order, and removes them. */
export function mountingSources(size: number): Side {
  const { Joint, Dest, Source } = new Extractor();
  const all = times(size, (index) => (index * 7919) % size);
  const [orders, setOrders] = createSignal<number[]>([]);
  const view = children(() =>
    createComponent(Joint, {
      get children() {
        return [
          createComponent(Dest, {}),
          createComponent(For<number[], ReturnType<typeof Source>>, {
            get each() {
              return orders();
            },
            children: (order: number) => createComponent(Source, { order, children: order }),
          }),
        ];
      },
    }),
  );
  let shown: unknown[] = [];
  solid.observe(() => (shown = view.toArray()));
  const seen: unknown[] = [];
  const holds = (count: number): boolean => {
    const numbers = shown.filter((item) => typeof item === "number");
    return numbers.length === count && numbers.every((item, index) => item === index);
  };
  return {
    seen,
    step() {
      [all, []].forEach((next, index) => {
        setOrders(next);
        solid.settle();
        seen[index] = holds(next.length) || `wrong with ${size} Sources`;
      });
    },
  };
}

/** The same mounting with Solid's components alone, to show how much of the growth is the engine's. */
function mountingShows(size: number): Side {
  const all = times(size, (index) => index);
  const [items, setItems] = createSignal<number[]>([]);
  const view = children(() =>
    createComponent(For<number[], ReturnType<typeof Show>>, {
      get each() {
        return items();
      },
      children: (item: number) => Show({ when: true, children: item }),
    }),
  );
  let count = 0;
  solid.observe(() => (count = view.toArray().length));
  const seen: unknown[] = [];
  return {
    seen,
    step() {
      [all, []].forEach((next, index) => {
        setItems(next);
        solid.settle();
        seen[index] = count === next.length || `wrong with ${size} Shows`;
      });
    },
  };
}

/** Each step adds one row in the middle of `size`, and removes it. */
function togglingOne(
  size: number,
  render: (rows: number[], hasExtra: () => boolean) => ReturnType<typeof Show>,
): Side {
  const [hasExtra, setHasExtra] = createSignal(false);
  const view = children(() =>
    render(
      times(size, (index) => index),
      hasExtra,
    ),
  );
  let middle: unknown;
  solid.observe(() => (middle = view.toArray().filter(Number.isFinite)[size / 2]));
  const seen: unknown[] = [];
  return {
    seen,
    step() {
      [true, false].forEach((next, index) => {
        setHasExtra(next);
        solid.settle();
        seen[index] = middle;
      });
    },
  };
}

const togglingSource = (size: number): Side =>
  togglingOne(size, (rows, hasExtra) => {
    const { Joint, Dest, Source } = new Extractor();
    const source = (order: number) => createComponent(Source, { order, children: order });
    const extra = Show as (props: object) => ReturnType<typeof Show>;
    return createComponent(Joint, {
      get children() {
        return [
          createComponent(Dest, {}),
          rows.map((row) => source((row * 7919) % size)),
          createComponent(extra, {
            get when() {
              return hasExtra();
            },
            get children() {
              return source(size / 2 - 0.5);
            },
          }),
        ];
      },
    });
  });

/** By hand, a list that is kept in order, with a component that can change for each row. */
const togglingRow = (size: number): Side =>
  togglingOne(size, (rows, hasExtra) =>
    createComponent(For<number[], ReturnType<typeof Show>>, {
      get each() {
        return hasExtra() ? rows.toSpliced(size / 2, 0, size / 2 - 0.5) : rows;
      },
      children: (row: number) => Show({ when: true, children: row }),
    }),
  );

export const extractorWork: Work[] = [
  {
    name: "mounting, then removing, 10,000 Sources",
    baseline: "1,000 Sources",
    target: 15,
    size: 10_000,
    steps: 2,
    growth: "in step",
    sides: { baseline: (size) => mountingSources(size / 10), ours: mountingSources },
  },
  {
    name: "adding, then removing, one Source among 10,000",
    baseline: "a row in a For",
    size: 10_000,
    steps: 10,
    growth: "in step",
    sides: { baseline: togglingRow, ours: togglingSource },
  },
  {
    name: "for scale: the same with Solid's Show, 10,000",
    baseline: "1,000 Shows",
    size: 10_000,
    steps: 2,
    sides: { baseline: (size) => mountingShows(size / 10), ours: mountingShows },
  },
];
