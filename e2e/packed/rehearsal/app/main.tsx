import { Switch } from "solid-js";
import { render } from "solid-js/web";
import { Case, createExtractor, On } from "@x/ctrl-flow";
import { createFluentStore } from "@x/fluent";
import { createMutantStore, persist, Provider, useSelector } from "@x/mutant";
import { createReducer } from "@x/reducer";
import { createSignalRef } from "@x/ref";

const header = createExtractor();

function Mutated() {
  const count = useSelector((state: { count: number }) => state.count);
  return <>mutant {count()}</>;
}

function App() {
  const store = createMutantStore(
    (state: { count: number }, action) => {
      if (action.type === "add") state.count++;
    },
    { count: 0 },
  );
  persist(store, { key: "trial" });
  const [reduced, dispatch] = createReducer(
    (set) => ({ add: () => set("count", (count) => count + 1) }),
    { count: 0 },
  );
  const [read, write] = createFluentStore({ seen: new Set<number>() });
  const count = createSignalRef(0);

  function add() {
    store.dispatch({ type: "add" });
    dispatch("add");
    write.seen.add(count.value++);
  }

  return (
    <header.Joint>
      <h1>
        <header.Dest>empty</header.Dest>
      </h1>
      <p>
        <Provider store={store}>
          <Mutated />
        </Provider>
        , reducer {reduced.count}, fluent {read.seen.size}, ref {count.value}
      </p>
      <Switch>
        <On value={count.value}>
          <Case value={2}>
            <header.Source>filled</header.Source>
          </Case>
        </On>
      </Switch>
      <button onClick={() => [add(), add()]}>Add two</button>
    </header.Joint>
  );
}

render(() => <App />, document.body);
