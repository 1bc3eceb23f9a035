import { createSignal, For, Show, untrack, type JSX } from "solid-js";
import type { TypeProblem } from "../typing/protocol.ts";
import { Actions } from "./Actions.tsx";
import type { Demo } from "./demo.ts";
import { createDraft } from "./draft.ts";
import { Editor, type EditorHandle } from "./Editor.tsx";
import { Preview } from "./Preview.tsx";
import { createRunner } from "./runner.ts";
import { TypeReport } from "./TypeReport.tsx";
import { createTypes } from "./types.ts";

/** One demo's result and its editable source. */
export function Workbench(props: { demo: Demo }): JSX.Element {
  const demo = untrack(() => props.demo);
  let editor: EditorHandle | undefined;
  const names = Object.keys(demo.files.solid1);
  const draft = createDraft(demo);
  const [chosen, choose] = createSignal<string>();
  const [resets, setResets] = createSignal(0);
  const types = createTypes(draft);
  const runner = createRunner(() => {
    const isBuiltIn = demo.component && !draft.edited() && !draft.switched();
    return isBuiltIn || draft.held() ? undefined : { files: draft.files(), major: draft.major() };
  });
  // A link opens on the file that it changed, which is the one to read before running it.
  const file = (): string => chosen() ?? Object.keys(draft.changed())[0] ?? names[0] ?? "";

  function edit(name: string, text: string): void {
    choose(name);
    draft.edit(name, text);
  }

  function goTo(problem: TypeProblem): void {
    choose(problem.file);
    editor?.goToLine(problem.line);
  }

  function reset(): void {
    draft.reset();
    setResets((count) => count + 1);
  }

  return (
    <div class="panel workbench" classList={{ wide: names.length > 1 && !!demo.component }}>
      <Preview demo={demo} draft={draft} runner={runner} resets={resets()} onReset={reset} />
      <div class="source">
        <div class="bar">
          <Show when={names.length > 1} fallback={<code>{file()}</code>}>
            <div class="files" role="group" aria-label="Files">
              <For each={names}>
                {(name) => (
                  <button aria-pressed={file() === name} onClick={() => choose(name)}>
                    {name}
                    {name in draft.changed() && " (edited)"}
                  </button>
                )}
              </For>
            </div>
          </Show>
          <Actions demo={demo} draft={draft} file={file()} onReset={reset} />
        </div>
        <For each={[file()]}>
          {(name) => (
            <Editor
              ref={(handle) => (editor = handle)}
              file={name}
              text={draft.files()[name] ?? ""}
              faultyLine={runner.problem()?.file === name ? runner.problem()?.line : undefined}
              types={types.extensionFor(name)}
              onEdit={(text) => edit(name, text)}
            />
          )}
        </For>
        <Show when={runner.problem()}>
          {(problem) => (
            <p class="problem" role="alert">
              <b>
                {problem().kind}
                {problem().file && ` in ${problem().file}`}
                {problem().line && `, line ${problem().line}`}
              </b>
              {problem().message}
            </p>
          )}
        </Show>
        <TypeReport types={types} onChoose={goTo} />
      </div>
    </div>
  );
}
