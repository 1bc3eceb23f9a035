// @x/ref holds the log: one value that App passes down, and Log can clear.
import type { Register } from "@x/mutant";
import { createSignalRef, type ISignalRef } from "@x/ref";
import { For, onCleanup } from "solid-js";
import { Toolbar } from "./toolbar.ts";

const LIMIT = 50;
type Entry = { type: string; changes: string };

export function createLog(store: Register["store"]) {
  const entries = createSignalRef<Entry[]>([]);
  const unsubscribe = store.subscribe(({ type }, patches) => {
    const changes = patches
      .map(({ op, path }) => `${op} ${path.join(".")}`)
      .join(", ");
    entries((older) => [{ type, changes }, ...older].slice(0, LIMIT));
  });
  onCleanup(unsubscribe);
  return entries;
}

export function Log(props: { entries: ISignalRef<Entry[]> }) {
  return (
    <ol class="log" aria-label="Actions, newest first" reversed>
      <Toolbar.Source>
        <button onClick={() => props.entries([])}>Clear log</button>
      </Toolbar.Source>

      <For
        each={props.entries()}
        fallback={<li value="0">No actions yet.</li>}
      >
        {(entry) => (
          <li>
            <b>{entry.type}</b> {entry.changes}
          </li>
        )}
      </For>
    </ol>
  );
}
