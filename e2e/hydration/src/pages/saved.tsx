import { createReactiveResource } from "@x/ctrl-flow";
import { createMutantStore, persist } from "@x/mutant";
import { Show } from "solid-js";
import { Loading } from "#kit";
import type { PageProps } from "./page.ts";

/** A saved cart, shown in the shell and in a boundary that is streamed. */
export function StreamedCart(props: PageProps) {
  const store = createMutantStore(() => {}, { count: 0 });
  const { isReady } = persist(store, { key: "cart" });
  const Cart = () => (
    <Show when={store.state.count} fallback={<i>empty</i>}>
      <b>{store.state.count}</b>
    </Show>
  );
  const Route = () => {
    const name = createReactiveResource(async () => (await props.wait(), "Ada"));
    return (
      <p>
        {name()}:<Cart />
      </p>
    );
  };
  return (
    <>
      <header>
        <Cart />
        {isReady() ? "!" : "?"}
      </header>
      <Loading fallback={<u>…</u>}>
        <Route />
      </Loading>
    </>
  );
}
