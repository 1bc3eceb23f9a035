import { createMemo, createSignal, For, Show, type JSX } from "solid-js";
import pages from "virtual:manual";
import { href } from "../site/route.ts";
import { createSearch } from "./search.ts";

let search: ReturnType<typeof createSearch> | undefined;

export function SearchBox(): JSX.Element {
  let form!: HTMLFormElement;
  const [query, setQuery] = createSignal("");
  const hits = createMemo(() => (query().trim() ? (search ??= createSearch(pages))(query()) : []));
  const summary = (): string => {
    if (!query().trim()) return "";
    return hits().length ? `Best matches: ${hits().length}.` : `Nothing matches “${query()}”.`;
  };

  function openFirst(event: SubmitEvent): void {
    event.preventDefault();
    form.querySelector("a")?.click();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const stops = [...form.querySelectorAll<HTMLElement>("input, a")];
    if (event.key === "Escape") {
      setQuery("");
      stops[0]?.focus();
    } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      const step = event.key === "ArrowDown" ? 1 : -1;
      stops[stops.findIndex((stop) => stop === event.target) + step]?.focus();
    }
  }

  return (
    <form
      ref={(element) => (form = element)}
      role="search"
      onSubmit={openFirst}
      onKeyDown={onKeyDown}
    >
      <input
        type="search"
        aria-label="Search the manual"
        placeholder="Search the manual"
        value={query()}
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      <p role="status">{summary()}</p>
      <Show when={hits().length}>
        <ol aria-label="Search results">
          <For each={hits()}>
            {({ page, section, excerpt: [before, match, after] }) => (
              <li>
                <a
                  href={href({ page: "manual", item: page.id, anchor: section.anchor })}
                  onClick={() => setQuery("")}
                >
                  <b>{section.depth > 1 ? `${page.title} › ${section.title}` : page.title}</b>
                  {before}
                  <mark>{match}</mark>
                  {after}
                </a>
              </li>
            )}
          </For>
        </ol>
      </Show>
    </form>
  );
}
