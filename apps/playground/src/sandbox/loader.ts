import * as kit from "#kit";
import * as ctrlFlow from "@x/ctrl-flow";
import * as fluent from "@x/fluent";
import * as mutant from "@x/mutant";
import * as reducer from "@x/reducer";
import * as ref from "@x/ref";
import * as solid from "solid-js";
import * as store from "solid-js/store";
import * as web from "solid-js/web";
import { guardLoop } from "./loop-guard.ts";
import { LOOP_GUARD, type Files } from "./protocol.ts";

type Exports = Record<string, unknown>;

const libraries: Record<string, Exports> = {
  "solid-js": solid,
  "solid-js/store": store,
  "solid-js/web": web,
  "@x/mutant": mutant,
  "@x/reducer": reducer,
  "@x/fluent": fluent,
  "@x/ref": ref,
  "@x/ctrl-flow": ctrlFlow,
  "#kit": kit,
};

/** Runs the compiled CommonJS modules, and returns the exports of the first. */
export function loadEntry(modules: Files): Exports {
  const loaded = new Map(Object.entries(libraries));
  const pending = new Map(Object.entries(modules).map(([file, code]) => [`./${file}`, code]));

  function load(name: string): Exports {
    const known = loaded.get(name);
    if (known) return known;
    const code = pending.get(name);
    if (code === undefined) {
      const choices = [...Object.keys(libraries), ...[...pending.keys()].slice(1)].join(", ");
      throw new Error(`Cannot import "${name}" here. The sandbox has: ${choices}.`);
    }
    const exports: Exports = {};
    loaded.set(name, exports);
    // The wrapper shares the code's first line, so a stack trace has the editor's line numbers.
    const wrapped = `(function (require, exports, ${LOOP_GUARD}) {${code}\n})`;
    (0, eval)(`${wrapped}\n//# sourceURL=demo:${name.slice(2)}`)(load, exports, guardLoop);
    return exports;
  }

  return load(`./${Object.keys(modules)[0]}`);
}

/** The innermost place in the demo's own files that an error passed through. */
export function locate(error: unknown): { file?: string; line?: number } {
  const place = error instanceof Error && /demo:([\w.-]+):(\d+)/.exec(error.stack ?? "");
  return place ? { file: place[1], line: Number(place[2]) } : {};
}
