// An app whose store is made outside any component, so that a test decides when each step happens.
import { createReactiveResource } from "@x/ctrl-flow";
import { createMutantStore, persist } from "@x/mutant";
import { createSignal } from "solid-js";
import { Loading, onMount, web } from "#kit";

const initial = { theme: "light" };

export interface Root {
  /** Makes the root an island. */
  renderId?: string;
  /** Follows the recipe in docs/server-rendering.md. */
  waitsForMount?: boolean;
}

export function createThemeApp() {
  const store = createMutantStore(() => {}, initial);

  function useSettings() {
    const [isMounted, setIsMounted] = createSignal(false);
    onMount(() => void setIsMounted(true));
    const state = () => (isMounted() ? store.state : initial);
    return state;
  }

  function Theme(props: Root) {
    // eslint-disable-next-line solid/reactivity -- A root's options never change.
    const state = props.waitsForMount ? useSettings() : () => store.state;
    return <p class={state().theme}>{state().theme}</p>;
  }

  /** Astro puts each island in a boundary. */
  const view = (root: Root) => () => (
    <Loading>
      <Theme waitsForMount={root.waitsForMount} />
    </Loading>
  );

  function streamedView(wait: () => Promise<unknown>) {
    function Route() {
      const name = createReactiveResource(async () => (await wait(), "Ada"));
      return (
        <div>
          {name()}
          <Theme />
        </div>
      );
    }
    return () => (
      <article>
        <Loading fallback={<u>…</u>}>
          <Route />
        </Loading>
      </article>
    );
  }

  /** The document of Solid 2's start mode, whose entry script may run before the body has come. */
  const Document = () => (
    <html>
      <head>
        <web.HydrationScript />
        <script src="/app.js" async />
      </head>
      <body>
        <Theme />
      </body>
    </html>
  );

  return {
    view,
    streamedView,
    Document,
    persist: (options?: Pick<Parameters<typeof persist>[1], "storage">) =>
      persist(store, { key: "theme", ...options }),
    render: (element: Element) => void web.render(view({}), element),
    hydrate: (element: Element, root: Root = {}) =>
      void web.hydrate(view(root), element, { renderId: root.renderId }),
    hydrateStreamed: (element: Element) =>
      void web.hydrate(
        streamedView(async () => {}),
        element,
      ),
    hydrateDocument: () => void web.hydrate(Document, document),
  };
}

export async function renderRoot(root: Root = {}): Promise<string> {
  // Solid 2 has no `renderToStringAsync`: there, one awaits the stream.
  const { renderToStringAsync = web.renderToStream } = { ...web };
  const view = createThemeApp().view(root);
  return String(await renderToStringAsync(view, { renderId: root.renderId }));
}

export const streamRoot = (wait: () => Promise<unknown>) =>
  new Promise<string[]>((resolve) => {
    const chunks: string[] = [];
    const response = { write: (chunk: string) => chunks.push(chunk), end: () => resolve(chunks) };
    web.renderToStream(createThemeApp().streamedView(wait)).pipe(response);
  });

export const renderDocument = (): string =>
  `<!doctype html>${web.renderToString(createThemeApp().Document)}`;
