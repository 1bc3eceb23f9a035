import { createEffect, createSignal, For, on, Show, type JSX } from "solid-js";
import { href, route } from "../site/route.ts";
import { contents } from "./contents.ts";
import type { ManualPage } from "./page.ts";

/** Every page, and the sections of the current one. On a narrow screen it folds behind a button. */
export function Contents(props: { current?: ManualPage }): JSX.Element {
  const [unfolded, setUnfolded] = createSignal(false);
  createEffect(on(route, () => setUnfolded(false)));
  const sections = () => props.current?.sections.filter(({ depth }) => depth === 2);

  return (
    <nav class="contents" aria-label="Manual">
      <button aria-expanded={unfolded()} onClick={() => setUnfolded(!unfolded())}>
        Contents
      </button>
      <ul>
        <For each={Object.entries(contents)}>
          {([part, pages]) => (
            <li>
              <b>{part}</b>
              <ul>
                <For each={Object.entries(pages)}>
                  {([item, title]) => (
                    <li data-line={item}>
                      <a
                        href={href({ page: "manual", item })}
                        aria-current={props.current?.id === item && "page"}
                      >
                        {title}
                      </a>
                      <Show when={props.current?.id === item}>
                        <ul>
                          <For each={sections()}>
                            {({ anchor, title }) => (
                              <li>
                                <a href={href({ page: "manual", item, anchor })}>{title}</a>
                              </li>
                            )}
                          </For>
                        </ul>
                      </Show>
                    </li>
                  )}
                </For>
              </ul>
            </li>
          )}
        </For>
      </ul>
    </nav>
  );
}
