import { For, Show, type JSX } from "solid-js";
import type { Major } from "../solid.ts";
import type { Difference } from "./port.ts";

/** What a demo's source changes to run on `major`. */
export function Differences(props: { major: Major; list: Difference[] }): JSX.Element {
  return (
    <div class="differences">
      <Show
        when={props.list.length}
        fallback={<p>The original source is the same on both majors.</p>}
      >
        <p>Changed for Solid {props.major.at(-1)}:</p>
        <For each={props.list}>
          {({ file, before, after }, index) => (
            <pre>
              <Show when={file !== props.list[index() - 1]?.file}>
                <b>{file}</b>
              </Show>
              <del>{before.trim()}</del>
              <Show when={after}>
                <ins>{after.trim()}</ins>
              </Show>
            </pre>
          )}
        </For>
      </Show>
    </div>
  );
}
