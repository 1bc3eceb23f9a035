import { useLocation } from "@solidjs/router";
import { useDispatch, useSelector } from "@x/mutant";
import { createSignal, ErrorBoundary, For, onMount, Show, Suspense } from "solid-js";
import type { ParentProps } from "solid-js";
import { Heading, Toolbar } from "./slots.ts";

const PAGES = ["", "products", "about", "report", "account", "checkout"];

export const Layout = (props: ParentProps) => (
  <Heading.Joint>
    <Toolbar.Joint>
      <Header />
      <main>
        <Suspense fallback="Loading…">
          <Boundary>{props.children}</Boundary>
        </Suspense>
      </main>
    </Toolbar.Joint>
  </Heading.Joint>
);

/** An error boundary that each page starts afresh. */
function Boundary(props: ParentProps) {
  const location = useLocation();
  return (
    <Show when={location.pathname} keyed>
      {(path) => (
        <ErrorBoundary fallback={<p role="alert">Cannot show {path}</p>}>
          {props.children}
        </ErrorBoundary>
      )}
    </Show>
  );
}

function Header() {
  const dispatch = useDispatch();
  const items = useSelector((cart) => cart.items);
  const actionCount = Toolbar.getSourceCount!;
  const [hasHelp, setHelp] = createSignal(false);
  const [isLive, setLive] = createSignal(false);
  onMount(() => setLive(true));
  return (
    <header data-live={isLive()}>
      <h1>
        <Heading.Dest>Shop</Heading.Dest>
      </h1>
      <div role="toolbar" data-count={actionCount()}>
        <Toolbar.Dest>No actions</Toolbar.Dest>
      </div>
      <nav>
        <For each={PAGES}>{(page) => <a href={`/${page}`}>{page || "home"}</a>}</For>
      </nav>
      <output id="cart">{items().join()}</output>
      <button onClick={() => dispatch({ type: "add", payload: "gift" })}>Add a gift</button>
      <button onClick={() => setHelp(!hasHelp())}>Toggle help</button>
      <Show when={hasHelp()}>
        <Toolbar.Source order={9}>
          <i>Help</i>
        </Toolbar.Source>
      </Show>
    </header>
  );
}
