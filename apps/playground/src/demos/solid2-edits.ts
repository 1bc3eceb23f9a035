import type { Edit } from "../workbench/port.ts";

/** Where a demo must differ on Solid 2. The page shows these under the editor. */
export const solid2Edits: Record<string, Edit[]> = {
  "mutant/sides.ts": [
    [
      'mapArray } from "solid-js";\nimport { createStore, produce } from "solid-js/store";',
      'createStore, flush, mapArray } from "solid-js";',
    ],
    [
      "produce((list) => recipe(list, turn))",
      "(list) => recipe(list, turn)",
    ],
    [
      "{ write, shown }",
      "{ write: (turn) => (write(turn), flush()), shown }",
    ],
  ],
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
