import { createFluentStore } from "@x/fluent";
import {
  combineMutators,
  createMutantStore,
  createSlice,
  persist,
  Provider,
  useSelector,
  useStructuredSelector,
} from "@x/mutant";
import { createReducer } from "@x/reducer";
import { computed, createLens, createSelectors, createSignalRef, createStoreRef } from "@x/ref";
import { createMemo, For, Show } from "solid-js";

// Each of these makes its state and writes to it, as a request handler would, and returns a page
// that writes again when its paragraph is clicked.

const createCart = () => ({ counts: new Map<string, number>(), tags: new Set<string>() });
type Shop = { cart: ReturnType<typeof createCart> };

const cart = createSlice({
  name: "cart",
  initialState: createCart,
  mutators: {
    add(state, item: string) {
      state.counts.set(item, (state.counts.get(item) ?? 0) + 1);
      state.tags.add(item.toUpperCase());
      if (item === "bad") throw new Error("refused");
    },
  },
});

export function MutantState() {
  const store = createMutantStore(combineMutators({ cart: cart.mutator }), {});
  store.dispatch([cart.actions.add("tea"), cart.actions.add("tea")]);
  try {
    store.dispatch(cart.actions.add("bad"));
  } catch {
    store.dispatch(cart.actions.add("jam"));
  }
  const Summary = () => {
    const counts = useSelector((state) => [...(state as Shop).cart.counts].join(";"));
    const sizes = useStructuredSelector({ tags: (state) => (state as Shop).cart.tags.size });
    return (
      <p onClick={() => store.dispatch(cart.actions.add("egg"))}>
        {counts()} {sizes.tags} <For each={[...store.state.cart.tags]}>{(tag) => <i>{tag}</i>}</For>
      </p>
    );
  };
  return () => (
    <Provider store={store}>
      <Summary />
    </Provider>
  );
}

export function ReducerState() {
  const [state, dispatch] = createReducer(
    (set) => ({ todos: { add: (title: string) => set("todos", (todos) => [...todos, title]) } }),
    { todos: [] as string[] },
  );
  dispatch("todos.add", "a");
  dispatch.prefix("todos")("add", "b");
  return () => (
    <p onClick={() => dispatch("todos.add", "c")}>
      <For each={state.todos}>{(title) => <i>{title}</i>}</For>
    </p>
  );
}

export function FluentState() {
  const [read, write] = createFluentStore({
    rows: [1, 2],
    byId: new Map([["a", { done: false }]]),
    seen: new Set<number>(),
  });
  const step = () => {
    write.rows.$all((row) => row * 2);
    write.rows.push(1);
    write.byId.$all().done((done) => !done);
    write.seen.add(read.seen.size);
  };
  step();
  return () => (
    <p onClick={step}>
      <For each={read.rows}>{(row) => <i>{row}</i>}</For> {read.seen.size}{" "}
      <Show when={read.byId.get("a")!.done} fallback={<i>open</i>}>
        <b>done</b>
      </Show>
    </p>
  );
}

export function RefState() {
  const count = createSignalRef(1);
  const user = createStoreRef({ address: { city: "Rome", zip: 100 } });
  const double = count.derived((count) => count * 2);
  const city = createLens(user, "address.city");
  const fields = createSelectors(user, { zip: "address.zip" });
  const label = computed(() => `${city()}${fields.zip}`);
  const step = () => {
    count.value++;
    count.value++;
    city((city) => `${city}!`);
    fields.zip++;
  };
  step();
  return () => {
    // Solid calls a memo's function with an argument, which must not count as a write.
    const memo = createMemo<number>(count);
    return (
      <p onClick={step}>
        {memo()} {double()} {label()}
        <Show when={count() === 3}>
          <b> three</b>
        </Show>
      </p>
    );
  };
}

export function PersistedState() {
  const store = createMutantStore(combineMutators({ cart: cart.mutator }), {});
  const saved = persist(store, { key: "shop" });
  const add = () => {
    store.dispatch(cart.actions.add("tea"));
    saved.flush();
  };
  return () => (
    <p onClick={add}>
      <Show when={store.state.cart.counts.size} fallback={<i>empty</i>}>
        <b>{store.state.cart.counts.get("tea")}</b>
      </Show>
    </p>
  );
}
