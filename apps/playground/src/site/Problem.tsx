import type { JSX } from "solid-js";

/** What stands in place of a page that cannot be shown. */
export function Problem(props: { title: string; children: JSX.Element }): JSX.Element {
  return (
    <header class="intro">
      <h1>{props.title}</h1>
      <p class="lede">{props.children}</p>
    </header>
  );
}
