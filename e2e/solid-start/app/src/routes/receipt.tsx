import { createAsync } from "@solidjs/router";
import { useSelector } from "@x/mutant";
import { Show } from "solid-js";
import { ask } from "../backend.ts";

/** The server has no saved cart, so it streams "empty". */
export default function Receipt() {
  const title = createAsync(() => ask("receipt"));
  const count = useSelector((cart) => cart.items.length);
  return (
    <p>
      {title()}:{" "}
      <Show when={count()} fallback="empty">
        <b>{count()} in the cart</b>
      </Show>
    </p>
  );
}
