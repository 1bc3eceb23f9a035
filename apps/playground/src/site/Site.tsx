import { createEffect, createMemo, ErrorBoundary, For, lazy, on, Suspense } from "solid-js";
import type { Component, JSX } from "solid-js";
import { Dynamic } from "solid-js/web";
import { Home } from "./Home.tsx";
import { packages } from "./packages.ts";
import { Problem } from "./Problem.tsx";
import { href, route } from "./route.ts";
import { theme, toggleTheme } from "./theme.ts";

// All but the home page stay out of its script.
const DemoPage = lazy(() => import("./DemoPage.tsx"));
const demoPages = [...packages.map(({ id }) => id), "board"];
const views = new Map<string, Component<{ id: string }>>([
  ["", Home],
  ["manual", lazy(() => import("../manual/Manual.tsx"))],
  ["example", lazy(() => import("../manual/ExamplePage.tsx"))],
  ...demoPages.map((id) => [id, DemoPage] as const),
]);

function NoSuchPage(): JSX.Element {
  return (
    <Problem title="No such page">
      This address leads nowhere. <a href="#/">Go to the home page.</a>
    </Problem>
  );
}

function Page(props: { id: string }): JSX.Element {
  return (
    <ErrorBoundary
      fallback={(error) => (
        <Problem title="This page did not load">Reload to try again. {String(error)}</Problem>
      )}
    >
      <Suspense fallback={<p class="intro">Loading…</p>}>
        <Dynamic component={views.get(props.id) ?? NoSuchPage} id={props.id} />
      </Suspense>
    </ErrorBoundary>
  );
}

export function Site(): JSX.Element {
  let main!: HTMLElement;
  const page = createMemo(() => route().page);

  createEffect(() => {
    // The manual names its own pages.
    if (page() === "manual" || page() === "example") return;
    document.title = demoPages.includes(page())
      ? `${page()} · @x`
      : "@x: five small packages for Solid";
  });
  const startAtTop = (): void => {
    if (route().item) return;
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
        <a
          class="to-manual"
          href={href({ page: "manual" })}
          aria-current={page() === "manual" && "page"}
        >
          Manual
        </a>
        <nav aria-label="Demos by package">
          <For each={demoPages}>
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
      <footer>MIT licence. Every demo is the file that runs.</footer>
    </>
  );
}
