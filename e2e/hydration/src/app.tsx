import { createSignal } from "solid-js";
import type { View } from "#kit";
import * as components from "./pages/components.tsx";
import * as extractor from "./pages/extractor.tsx";
import * as moving from "./pages/moving.tsx";
import type { PageProps } from "./pages/page.ts";
import * as requests from "./pages/requests.tsx";
import * as routing from "./pages/routing.tsx";
import * as saved from "./pages/saved.tsx";
import * as state from "./pages/state.tsx";
import * as waiting from "./pages/waiting.tsx";

const pages = {
  ...components,
  ...extractor,
  ...moving,
  ...requests,
  ...routing,
  ...saved,
  ...waiting,
};

export type PageName = keyof typeof pages | keyof typeof state;
export interface Input extends Partial<Omit<PageProps, "clicks">> {
  /** Makes a state page's state in its component, and not before the render. */
  inComponent?: boolean;
}

function findPage(name: PageName, { inComponent }: Input): (props: PageProps) => View {
  if (name in pages) return pages[name as keyof typeof pages];
  const prepare = state[name as keyof typeof state];
  return inComponent ? () => prepare()() : prepare();
}

/** A page, and a button whose clicks show whether it is live. */
export function createApp(name: PageName, input: Input): () => View {
  const Page = findPage(name, input);
  return () => {
    const [clicks, setClicks] = createSignal(0);
    return (
      <>
        <button onClick={() => setClicks((clicks) => clicks + 1)} />
        <main>
          <Page
            clicks={clicks()}
            text={input.text ?? ""}
            wait={input.wait ?? (() => Promise.resolve())}
            note={input.note ?? (() => {})}
          />
        </main>
      </>
    );
  };
}
