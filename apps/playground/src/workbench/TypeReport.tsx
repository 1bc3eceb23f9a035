import { For, Show, type JSX } from "solid-js";
import type { TypeProblem } from "../typing/protocol.ts";
import type { Types } from "./types.ts";

const SUMMARIES = {
  idle: "Edit the code to get type errors, completion and types on hover.",
  loading: "Loading TypeScript…",
  failed: "TypeScript did not load. Copy your code, then reload the page.",
};

/** The type errors of all the demo's files, for a keyboard or a finger that cannot hover. */
export function TypeReport(props: {
  types: Types;
  onChoose(problem: TypeProblem): void;
}): JSX.Element {
  function summary(): string {
    const status = props.types.status();
    if (status !== "checked") return SUMMARIES[status];
    const count = props.types.problems().length;
    return `${count || "No"} type ${count === 1 ? "error" : "errors"}.`;
  }

  return (
    <div class="types">
      <p role="status">{summary()}</p>
      <Show when={props.types.problems().length}>
        <ul aria-label="Type errors">
          <For each={props.types.problems()}>
            {(problem) => (
              <li>
                <button onClick={() => props.onChoose(problem)}>
                  {problem.file}, line {problem.line}
                </button>{" "}
                {problem.message}
              </li>
            )}
          </For>
        </ul>
      </Show>
    </div>
  );
}
