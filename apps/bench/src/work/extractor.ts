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
    name: "for scale: the same with Solid's Show, 10,000",
    baseline: "1,000 Shows",
    size: 10_000,
    steps: 2,
    sides: { baseline: (size) => mountingShows(size / 10), ours: mountingShows },
  },
];
