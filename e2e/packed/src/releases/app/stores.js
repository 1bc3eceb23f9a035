/** Loads the five packages of one scope: `@x` for today's, or `@released`. */
export async function loadPackages(scope) {
  const ids = ["ctrl-flow", "fluent", "mutant", "reducer", "ref"];
  const entries = ids.map(async (id) => [id, await import(`${scope}/${id}`)]);
  return Object.fromEntries(await Promise.all(entries));
}

function tagAll(state, tag) {
  for (const row of [state.row, ...state.rows, ...state.byId.values()]) row.tags.push(tag);
  state.seen.add(tag);
}

function tagThrough(write, tag) {
  for (const row of [write.row, write.rows.$all(), write.byId.$all()]) row.tags.push(tag);
  write.seen.add(tag);
}

/**
 * Each package's store behind one interface. `put` replaces a key of the root, `tag` changes every
 * part in place, and `pair` is Solid's `[store, setStore]` where the package hands that out.
 */
export const STORES = {
  fluent({ fluent }, initial) {
    const [read, write] = fluent.createFluentStore(initial);
    return {
      read,
      put: (key, value) => write[key].$replace(value),
      tag: (tag) => tagThrough(write, tag),
    };
  },
  mutant({ mutant }, initial) {
    const store = mutant.createMutantStore((draft, action) => void action.run?.(draft), initial);
    const edit = (run) => store.dispatch({ type: "run", run });
    return {
      read: store.state,
      edit,
      put: (key, value) => edit((draft) => (draft[key] = value)),
      tag: (tag) => edit((draft) => tagAll(draft, tag)),
    };
  },
  reducer({ reducer, fluent }, initial) {
    let pair;
    const [read, dispatch] = reducer.createReducer((set, store) => {
      pair = [store, set];
      return {
        put: (partial) => set(partial),
        tag: (tag) => tagThrough(fluent.wrapFluentStore(store, set)[1], tag),
      };
    }, initial);
    return {
      read,
      pair,
      put: (key, value) => dispatch("put", { [key]: value }),
      tag: (tag) => dispatch("tag", tag),
    };
  },
  ref({ ref }, initial) {
    const store = ref.createStoreRef(initial);
    return {
      read: store(),
      pair: store.raw,
      edit: (run) => store.mutate((draft) => void run(draft)),
      put: (key, value) => store({ [key]: value }),
      tag: (tag) => store.mutate((draft) => tagAll(draft, tag)),
    };
  },
};

/** The ways to write to a store that was made elsewhere. Each gives a `tag`. */
export const WRAPPERS = {
  wrapFluentStore({ fluent }, pair) {
    const [, write] = fluent.wrapFluentStore(...pair);
    return (tag) => tagThrough(write, tag);
  },
  wrapStoreRef({ ref }, pair) {
    const store = ref.wrapStoreRef(...pair);
    return (tag) => store.mutate((draft) => tagAll(draft, tag));
  },
};
