import { createRoot } from "solid-js";
import { solid } from "#hand-written";
import { createFluentStore } from "@x/fluent";
import { createHistory, createMutantStore } from "@x/mutant";
import { createReducer } from "@x/reducer";
import { computed, createLens, createSignalRef, createStoreRef, effect } from "@x/ref";
import type { State } from "./solid/hand-written.types.ts";
import { mountingSources } from "./work/extractor.ts";
import { createState } from "./work/side.ts";

const MB = 1e6;
const MILLION = 1e6;

async function heapUsed(): Promise<number> {
  solid.settle();
  await new Promise((resolve) => setTimeout(resolve));
  gc!();
  gc!();
  return process.memoryUsage().heapUsed;
}

const alive = new Set<unknown>();

/** How many bytes stay after `work`, while its result is held. */
async function retained(work: () => unknown): Promise<number> {
  const before = await heapUsed();
  alive.add(work());
  const after = await heapUsed();
  alive.clear();
  return after - before;
}

/** The largest of our four stores, as a multiple of a plain one. */
async function storeRatio(
  createInitial: () => State,
  use: (state: State) => void,
): Promise<number> {
  const sizeOf = (
    create: (initial: State) => [state: unknown, ...rest: unknown[]],
  ): Promise<number> =>
    retained(() => {
      const made = create(createInitial());
      use(made[0] as State);
      return made;
    });
  const plain = await sizeOf((initial) => [solid.createStore(initial).state]);
  const ours = [
    await sizeOf((initial) => createFluentStore(initial)),
    await sizeOf((initial) => createReducer(() => ({}), initial)),
    await sizeOf((initial) => createStoreRef(initial).raw),
    await sizeOf((initial) => {
      const store = createMutantStore(() => {}, initial);
      return [store.state, store];
    }),
  ];
  return Math.max(...ours) / plain;
}

function withLabels(): State {
  const state = createState(100_000);
  return { ...state, rows: state.rows.map(({ id, v }) => ({ id, v, label: `Row number ${id}` })) };
}

function churnKeys(write: (key: string, value: number | undefined) => void): unknown {
  for (let index = 0; index < MILLION; index++) {
    write(`k${index}`, 1);
    write(`k${index}`, undefined);
    if (index % 1000 === 0) solid.settle();
  }
  return write;
}

/** Makes `body` under an owner and disposes it, `count` times. */
function mountRepeatedly(count: number, body: (index: number) => void): void {
  for (let index = 0; index < count; index++) {
    const dispose = createRoot((dispose) => (body(index), dispose));
    solid.settle();
    dispose();
  }
}

export interface MemoryCheck {
  name: string;
  unit: "×" | " MB";
  target: number;
  measure(): Promise<number>;
}

export const memoryChecks: MemoryCheck[] = [
  {
    name: "100,000 rows, against a plain store",
    unit: "×",
    target: 1.25,
    measure: () => storeRatio(withLabels, () => {}),
  },
  {
    name: "100,000 rows that have been read, against a plain store",
    unit: "×",
    target: 1.25,
    measure: () => storeRatio(withLabels, (state) => state.rows.forEach((row) => row.v)),
  },
  {
    name: "a million keys written and deleted, beyond a plain store",
    unit: " MB",
    target: 5,
    async measure() {
      const plain = await retained(() => churnKeys(solid.createRecord()));
      const ours = await retained(() => {
        const [, write] = createFluentStore<Record<string, number>>({});
        return churnKeys((key, value) => write[key]!(value));
      });
      return (ours - plain) / MB;
    },
  },
  {
    name: "a million absent Map keys, watched and dropped",
    unit: " MB",
    target: 5,
    async measure() {
      const [map] = createFluentStore(new Map<number, number>());
      const watchThousand = (batch: number): void =>
        solid.observe(() => {
          for (let key = 0; key < 1000; key++) map.get(batch * 1000 + key);
        });
      return (await retained(() => (mountRepeatedly(1000, watchThousand), map))) / MB;
    },
  },
  {
    name: "10,000 mounts and unmounts",
    unit: " MB",
    target: 1,
    async measure() {
      const sources = createRoot(() => mountingSources(1));
      const ref = createSignalRef({ n: 0 });
      const store = createMutantStore(() => {}, { n: 0 });
      const mount = (): void => {
        const part = computed(createLens(ref, "n").signal);
        effect(() => part());
        store.subscribe(() => {});
        createHistory(store);
      };
      const work = (): unknown => {
        mountRepeatedly(10_000, mount);
        for (let n = 0; n < 10_000; n++) sources.step(n);
        return [sources, ref, store];
      };
      // The first run also leaves compiled code behind.
      await retained(work);
      return (await retained(work)) / MB;
    },
  },
  {
    name: "one find over 100,000 rows in a mutator",
    unit: " MB",
    target: 10,
    async measure() {
      const store = createMutantStore((state, { type }) => {
        if (type === "find") state.rows.find((row) => row.id === 99_999)!.v++;
      }, createState(100_000));
      return (await retained(() => (store.dispatch({ type: "find" }), store))) / MB;
    },
  },
  {
    name: "the same rows, read by ten actions",
    unit: " MB",
    target: 10,
    async measure() {
      const store = createMutantStore((state, { n }: { type: "read"; n: number }) => {
        if (n) state.count = state.rows.slice((n - 1) * 10_000, n * 10_000).length;
      }, createState(100_000));
      const work = (): unknown => {
        for (let n = 1; n <= 10; n++) store.dispatch({ type: "read", n });
        return store;
      };
      return (await retained(work)) / MB;
    },
  },
  {
    name: "100 undo steps on 100,000 rows",
    unit: " MB",
    target: 1,
    async measure() {
      const store = createMutantStore((state, { n }: { type: "set"; n: number }) => {
        if (n) state.rows[n * 900]!.v = n;
      }, createState(100_000));
      const work = (): unknown => {
        const history = createHistory(store);
        for (let n = 1; n <= 100; n++) store.dispatch({ type: "set", n });
        return history;
      };
      return (await retained(work)) / MB;
    },
  },
];
