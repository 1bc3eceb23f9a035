import { createEffect, createMemo, Show, type JSX } from "solid-js";
import pages from "virtual:manual";
import { Problem } from "../site/Problem.tsx";
import { href, route } from "../site/route.ts";
import type { Demo } from "../workbench/demo.ts";
import { port } from "../workbench/port.ts";
import { Workbench } from "../workbench/Workbench.tsx";
import { EXAMPLE_FILE, type Example } from "./page.ts";

/** A share link may outlive its example, and then has only the code that it carries. */
const BLANK: Omit<Example, "id"> = { anchor: "", major: "solid1", files: { [EXAMPLE_FILE]: "" } };

function Opened(props: { id: string }): JSX.Element {
  const found = createMemo(() => {
    const page = pages.find(({ id }) => props.id.startsWith(`${id}.`));
    const example = page?.examples.find(({ id }) => id === props.id);
    const { anchor, major, files } = example ?? BLANK;
    const title = page?.sections.find((section) => section.anchor === anchor)?.title ?? "Example";
    const demo: Demo = { ...port(files, major), page: "example", id: props.id };
    return { demo, title, page, anchor, exists: example !== undefined };
  });
  const wasShared = createMemo<boolean>((before) => before || route().code !== undefined, false);
  createEffect(() => {
    document.title = `${found().title} · @x`;
    scrollTo(0, 0);
  });

  return (
    <Show
      when={found().exists || wasShared()}
      fallback={
        <Problem title="No such example">
          It may have moved. <a href={href({ page: "manual" })}>Search the manual.</a>
        </Problem>
      }
    >
      <section id="example" data-line={found().page?.id}>
        <header class="intro">
          <h1>{found().title}</h1>
          <p class="lede">
            An example from{" "}
            <a href={href({ page: "manual", item: found().page?.id, anchor: found().anchor })}>
              {found().page?.title ?? "the manual"}
            </a>
            . It runs as you edit it. End a line with <code>{"// =>"}</code> to see its value.
          </p>
        </header>
        <Workbench demo={found().demo} />
      </section>
    </Show>
  );
}

export default function ExamplePage(): JSX.Element {
  return (
    <Show when={route().item || "none"} keyed>
      {(id) => <Opened id={id} />}
    </Show>
  );
}
