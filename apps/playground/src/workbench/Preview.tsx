import { ErrorBoundary, For, Show, type JSX } from "solid-js";
import { Dynamic } from "solid-js/web";
import type { Demo } from "./demo.ts";
import { Differences } from "./Differences.tsx";
import type { Draft } from "./draft.ts";
import type { Runner } from "./runner.ts";
import { Sandbox } from "./Sandbox.tsx";

interface PreviewProps {
  demo: Demo;
  draft: Draft;
  runner: Runner;
  /** The demo starts afresh whenever this changes. */
  resets: number;
  onReset(): void;
}

/** The demo as it was built, until an edit of it, or its Solid 2 version, has run in the sandbox. */
export function Preview(props: PreviewProps): JSX.Element {
  let result!: HTMLDivElement;

  function status(): string {
    if (props.draft.held()) return "Waiting for you";
    if (props.runner.busy()) return "Compiling…";
    if (props.runner.problem()) {
      const hasRun = props.demo.component ?? props.runner.shown();
      return hasRun ? "Showing the last version that ran" : "This code did not run";
    }
    const running = props.draft.edited() ? "Running your edit" : "Running";
    return props.draft.major() === "solid2" ? `${running} on Solid 2` : running;
  }

  const savesState = (): boolean =>
    Object.values(props.draft.files()).some((text) => text.includes("persist("));

  /** The pressed button goes away, so the focus needs somewhere near to go. */
  function answer(choice: () => void): void {
    result.focus({ preventScroll: true });
    choice();
  }

  return (
    <div ref={(element) => (result = element)} class="result" tabindex="-1">
      <div class="bar" role="status">
        {status()}
      </div>
      <Show when={props.draft.damaged()}>
        <p class="notice" role="alert">
          This link is damaged, so its code could not be read. It may have been cut short: ask for
          it again.
        </p>
      </Show>
      <Show when={props.draft.held()}>
        <div class="notice">
          <p>This code came from a link. Read it first: it runs only when you say so.</p>
          <button class="primary" onClick={() => answer(props.draft.release)}>
            Run this code
          </button>{" "}
          <button onClick={() => answer(props.onReset)}>Discard it</button>
        </div>
      </Show>
      <Show when={props.demo.component && !props.draft.held() && !props.runner.shown()}>
        <div class="stage">
          <For each={[props.resets]}>
            {() => (
              <ErrorBoundary fallback={(error) => <p role="alert">{String(error)}</p>}>
                <Dynamic component={props.demo.component} />
              </ErrorBoundary>
            )}
          </For>
        </div>
      </Show>
      <For each={props.runner.programs()}>
        {(program) => (
          <Sandbox
            program={program}
            page={props.demo.page}
            hidden={program !== props.runner.shown()}
            onRan={() => props.runner.ran(program)}
            onProblem={(problem) => props.runner.failed(program, problem)}
          />
        )}
      </For>
      <Show when={props.runner.shown() && savesState()}>
        <p class="remark">
          This runs in a sandbox, whose storage is not shared, and lasts for one run.
        </p>
      </Show>
      <Show when={props.draft.switched()}>
        <Differences major={props.draft.major()} list={props.demo.differences} />
      </Show>
    </div>
  );
}
