import { createEffect, createMemo, For, Show, type JSX } from "solid-js";
import pages from "virtual:manual";
import { Problem } from "../site/Problem.tsx";
import { href, route } from "../site/route.ts";
import { Contents } from "./Contents.tsx";
import { readingOrder } from "./contents.ts";
import type { ManualPage } from "./page.ts";
import { SearchBox } from "./SearchBox.tsx";

function Neighbours(props: { page: ManualPage }): JSX.Element {
  const links = () => {
    const place = readingOrder.findIndex(([id]) => id === props.page.id);
    const both = { Previous: readingOrder[place - 1], Next: readingOrder[place + 1] };
    return Object.entries(both).flatMap(([way, entry]) => (entry ? { way, entry } : []));
  };
  return (
    <nav class="neighbours" aria-label="Neighbouring pages">
      <For each={links()}>
        {({ way, entry: [item, title] }) => (
          <a href={href({ page: "manual", item })}>
            {way}: {title}
          </a>
        )}
      </For>
    </nav>
  );
}

export default function Manual(): JSX.Element {
  const page = createMemo(() => {
    const wanted = route().item || readingOrder[0]?.[0];
    return pages.find(({ id }) => id === wanted);
  });

  createEffect(() => {
    if (route().page !== "manual") return;
    document.title = `${page()?.title ?? "Manual"} · @x`;
    const heading = document.getElementById(route().anchor ?? "");
    if (heading) heading.scrollIntoView();
    else scrollTo(0, 0);
    (heading ?? document.querySelector("h1"))?.focus({ preventScroll: true });
  });

  return (
    <div class="manual">
      <aside>
        <SearchBox />
        <Contents current={page()} />
      </aside>
      <Show
        when={page()}
        keyed
        fallback={<Problem title="No such page">Search the manual, or use its contents.</Problem>}
      >
        {(shown) => (
          <div data-line={shown.id}>
            {/* eslint-disable-next-line solid/no-innerhtml -- the build made it, from our docs */}
            <article innerHTML={shown.html} />
            <Neighbours page={shown} />
          </div>
        )}
      </Show>
    </div>
  );
}
