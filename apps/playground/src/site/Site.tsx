import { createEffect, createMemo, ErrorBoundary, For, lazy, on, Show, Suspense } from "solid-js";
import type { JSX } from "solid-js";
import { Home } from "./Home.tsx";
import { packages } from "./packages.ts";
import { href, route } from "./route.ts";
import { theme, toggleTheme } from "./theme.ts";

// The demos and the editor stay out of the home page's script.
const DemoPage = lazy(() => import("./DemoPage.tsx"));
const pages = [...packages.map(({ id }) => id), "board"];

function Problem(props: { title: string; children: JSX.Element }): JSX.Element {
  return (
    <header class="intro">
      <h1>{props.title}</h1>
      <p class="lede">{props.children}</p>
    </header>
  );
}

function Page(props: { id: string }): JSX.Element {
  return (
    <Show when={props.id} fallback={<Home />}>
      <Show
        when={pages.includes(props.id)}
        fallback={
          <Problem title="No such page">
            This address leads nowhere. <a href="#/">Go to the home page.</a>
          </Problem>
        }
      >
        <ErrorBoundary
          fallback={(error) => (
            <Problem title="This page did not load">Reload to try again. {String(error)}</Problem>
          )}
        >
          <Suspense fallback={<p class="intro">Loading the demos…</p>}>
            <DemoPage id={props.id} />
          </Suspense>
        </ErrorBoundary>
      </Show>
    </Show>
  );
}

export function Site(): JSX.Element {
  let main!: HTMLElement;
  const page = createMemo(() => route().page);

  createEffect(() => {
    document.title = pages.includes(page())
      ? `${page()} · @x`
      : "@x: five small packages for Solid";
  });
  const startAtTop = (): void => {
    if (route().demo) return;
    scrollTo(0, 0);
    main.focus({ preventScroll: true });
  };
  createEffect(on(page, startAtTop, { defer: true }));

  return (
    <>
      <button class="skip" onClick={() => main.focus()}>
        Skip to content
      </button>
      <header class="masthead">
        <a class="brand" href="#/" aria-label="@x home">
          <img src="./logo.svg" alt="" width="26" height="26" />
          @x
        </a>
        <nav aria-label="Pages">
          <For each={pages}>
            {(id) => (
              <a href={href({ page: id })} data-line={id} aria-current={page() === id && "page"}>
                {id}
              </a>
            )}
          </For>
        </nav>
        <button
          class="theme"
          aria-label="Dark theme"
          aria-pressed={theme() === "dark"}
          onClick={toggleTheme}
        />
      </header>
      <main ref={(element) => (main = element)} tabindex="-1" data-line={page()}>
        <For each={[page()]}>{(id) => <Page id={id} />}</For>
      </main>
      <footer>MIT licence. Every demo is the file that runs, on Solid 1.9.</footer>
    </>
  );
}
