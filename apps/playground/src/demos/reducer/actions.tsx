import { Reader, State } from "#kit";
import { createReducer } from "@x/reducer";

export default function Actions() {
  const [store, dispatch] = createReducer(
    (set) => ({
      add: (step: number) => set("count", (count) => count + step),
      rename: (name: string) => set("name", name),
      // Two writes, one update: "both" reruns once.
      clear() {
        set("count", 0);
        set("name", "nothing");
      },
    }),
    { count: 0, name: "sheep" },
  );

  return (
    <>
      <section>
        <div class="row">
          <button onClick={() => dispatch("add", 1)}>Add 1</button>
          <button onClick={() => dispatch("rename", "goats")}>
            Rename
          </button>
          <button onClick={() => dispatch("clear")}>Clear</button>
        </div>
        <Reader label="count" value={store.count} />
        <Reader label="name" value={store.name} />
        <Reader label="both" value={`${store.count} ${store.name}`} />
      </section>
      <State value={store} />
    </>
  );
}
