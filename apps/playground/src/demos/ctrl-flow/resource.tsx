import { Reader } from "#kit";
import { createReactiveResource, untrackCall } from "@x/ctrl-flow";
import { createSignal, Suspense } from "solid-js";

const STOPS = ["Angel", "Bank", "Barbican", "Borough", "Brixton", "Oval"];

export default function Search() {
  const [query, setQuery] = createSignal("b");
  const [limit, setLimit] = createSignal(4);

  async function search(text: string) {
    const count = limit();
    // Shorter queries answer later, so answers arrive out of order.
    await new Promise((done) => setTimeout(done, 600 / (text.length + 1)));
    const matches = (stop: string) => stop.toLowerCase().startsWith(text);
    return STOPS.filter(matches).slice(0, count).join(", ") || "none";
  }

  // `query` is tracked. `limit`, read inside the call, is not.
  const stops = createReactiveResource(() =>
    untrackCall(search, query().toLowerCase()),
  );

  return (
    <section>
      <label>
        Stop
        <input value={query()} onInput={(e) => setQuery(e.target.value)} />
      </label>
      <button onClick={() => setLimit(1)}>
        Limit the next search to 1
      </button>
      <Reader label="loading" value={stops.loading} />
      <Suspense fallback="Searching…">
        <Reader label="found" value={stops.latest} />
      </Suspense>
    </section>
  );
}
