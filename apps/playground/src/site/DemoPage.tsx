import { createEffect, For, Show, type JSX } from "solid-js";
import { importsOf } from "../workbench/imports.ts";
import { Workbench } from "../workbench/Workbench.tsx";
import { demosOf, type ListedDemo } from "./demos.ts";
import { Install } from "./Install.tsx";
import { packages } from "./packages.ts";
import { href, route } from "./route.ts";

function Station(props: { demo: ListedDemo }): JSX.Element {
  let section!: HTMLElement;
  const used = (): string[] => {
    const sources = Object.values(props.demo.files.solid1);
    return sources.flatMap((source) => importsOf(source, `@x/${props.demo.page}`));
  };

  createEffect(() => {
    if (route().item !== props.demo.id) return;
    section.scrollIntoView();
    section.focus({ preventScroll: true });
  });

  return (
    <section
      ref={(element) => (section = element)}
      class="station"
      id={props.demo.id}
      tabindex="-1"
    >
      <h2>
        <a href={href({ page: props.demo.page, item: props.demo.id })}>{props.demo.title}</a>
      </h2>
      <p>{props.demo.blurb}</p>
      <Show when={used().length}>
        <ul class="uses" aria-label="Exports used">
          <For each={used()}>{(name) => <li>{name}</li>}</For>
        </ul>
      </Show>
      <Workbench demo={props.demo} />
    </section>
  );
}

function BoardIntro(): JSX.Element {
  return (
    <header class="intro">
      <h1>All five in one app</h1>
      <p class="lede">
        The cards live in a mutant store and the screen's state in a reducer. The form is a fluent
        draft, the log and the search are refs, and each view fills the toolbar through an
        Extractor.
      </p>
    </header>
  );
}

export default function DemoPage(props: { id: string }): JSX.Element {
  return (
    <>
      <Show when={packages.find(({ id }) => id === props.id)} fallback={<BoardIntro />}>
        {(item) => (
          <header class="intro package">
            <div>
              <h1>
                <span class="roundel" aria-hidden="true">
                  {item().mark}
                </span>
                @x/{item().id}
              </h1>
              <p class="lede">
                {item().summary}{" "}
                <a href={href({ page: "manual", item: item().id })}>Read&nbsp;its&nbsp;manual.</a>
              </p>
            </div>
            <Install id={item().id} />
            <nav class="stops" aria-label="Demos">
              <For each={demosOf(props.id)}>
                {(demo) => <a href={href({ page: demo.page, item: demo.id })}>{demo.title}</a>}
              </For>
            </nav>
          </header>
        )}
      </Show>
      <div class="line">
        <For each={demosOf(props.id)}>{(demo) => <Station demo={demo} />}</For>
      </div>
    </>
  );
}
