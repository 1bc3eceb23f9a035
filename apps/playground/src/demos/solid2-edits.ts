import type { Edit } from "../workbench/port.ts";

/** Where a demo must differ on Solid 2. The page shows these under the editor. */
export const solid2Edits: Record<string, Edit[]> = {
  "fluent/operators.tsx": [
    ["import { For, Index }", "import { For }"],
    ["<Index each={read.rows}>", "<For each={read.rows} keyed={false}>"],
    ["</Index>", "</For>"],
  ],
  "fluent/wrap.tsx": [
    [
      'setSettings("font", "bold", (on) => !on)',
      "setSettings(({ font }) => void (font.bold = !font.bold))",
    ],
  ],
  "ctrl-flow/enfold.tsx": [
    ["type JSX }", "type Element }"],
    ["JSX.Element", "Element"],
  ],
  "ctrl-flow/resource.tsx": [["Suspense", "Loading"]],
  "board/CardForm.tsx": [["onMount", "onSettled"]],
};
