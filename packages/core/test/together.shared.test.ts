import { describe, expect, it } from "vitest";
import { settled } from "#testing";
import { createFluentStore, unwrap, wrapFluentStore } from "@x/fluent";
import { createMutantStore } from "@x/mutant";
import { createReducer } from "@x/reducer";
import { createStoreRef } from "@x/ref";

type Row = { id: number; tags: string[] };
type State = { row: Row; byId: Map<number, Row> };
const initial = (id: number): State => ({
  row: { id, tags: [] },
  byId: new Map([[id, { id, tags: [] }]]),
});

/** Each package's store, with one way to put in a part and one to change the parts in place. */
const stores = {
  fluent(state: State) {
    const [read, write] = createFluentStore(state);
    return {
      read: read as State,
      put: (from: State) => (write.row.$replace(from.row), write.byId(from.byId)),
      tag: (tag: string) => (write.row.tags.push(tag), write.byId.$all().tags.push(tag)),
    };
  },
  mutant(state: State) {
    const store = createMutantStore(
      (draft, action) => (action.run as typeof tagAll)?.(draft, "") && undefined,
      state,
    );
    const run = (run: (draft: State) => void) => store.dispatch({ type: "run", run });
    return {
      read: store.state,
      put: (from: State) => run((draft) => Object.assign(draft, from)),
      tag: (tag: string) => run((draft) => tagAll(draft, tag)),
    };
  },
  ref(state: State) {
    const ref = createStoreRef(state);
    return {
      read: ref(),
      put: (from: State) => ref({ row: from.row, byId: from.byId }),
      tag: (tag: string) => ref.mutate((draft) => tagAll(draft, tag)),
    };
  },
  reducer(state: State) {
    const [read, dispatch] = createReducer(
      (set, store) => ({
        put: (from: State) => set({ row: from.row, byId: from.byId }),
        tag(tag: string) {
          const [, write] = wrapFluentStore(store, set);
          write.row.tags.push(tag);
          write.byId.$all().tags.push(tag);
        },
      }),
      state,
    );
    return {
      read,
      put: (from: State) => dispatch("put", from),
      tag: (tag: string) => dispatch("tag", tag),
    };
  },
};

function tagAll(draft: State, tag: string): unknown {
  for (const row of [draft.row, ...draft.byId.values()]) row.tags.push(tag);
  return undefined;
}

const tagged = (id: number, ...tags: string[]) => ({
  row: { id, tags },
  byId: new Map([[id, { id, tags }]]),
});

describe.each(Object.entries(stores))("a value from %s", (_, createSource) => {
  it.each(Object.entries(stores))("arrives in %s as a copy of its own", (_, createTarget) => {
    const [source, target] = [createSource(initial(1)), createTarget(initial(2))];
    source.tag("both");
    target.put(settled(source.read));
    source.tag("source");
    target.tag("target");
    expect(unwrap(settled(source.read))).toEqual(tagged(1, "both", "source"));
    expect(unwrap(target.read)).toEqual(tagged(1, "both", "target"));
  });
});

it("a fluent writer over a store ref shares its rows and its Map", () => {
  const ref = createStoreRef({
    rows: [{ n: 1 }, { n: 2 }],
    chosen: { n: 0 },
    seen: new Set<number>(),
  });
  const [read, write] = wrapFluentStore(...ref.raw);
  write.chosen(read.rows[0]!);
  write.chosen(read.rows[1]!);
  write.seen.add(1);
  ref.mutate((draft) => void (draft.seen.add(2), draft.chosen.n++));
  expect(ref.unwrap()).toEqual({
    rows: [{ n: 1 }, { n: 3 }],
    chosen: { n: 3 },
    seen: new Set([1, 2]),
  });
});
