import { batch, createEffect, createMemo, createSignal, on, onCleanup } from "solid-js";
import type { Accessor } from "solid-js";
import type { Files, Problem } from "../sandbox/protocol.ts";
import type { Major } from "../solid.ts";
import type { Program } from "./Sandbox.tsx";

const TYPING_PAUSE_MS = 300;

export interface Runner {
  /** The last program that ran, then the one on trial, if there is one. */
  programs: Accessor<Program[]>;
  shown: Accessor<Program | undefined>;
  problem: Accessor<Problem | undefined>;
  busy: Accessor<boolean>;
  ran(program: Program): void;
  failed(program: Program, problem: Problem): void;
}

export interface Source {
  files: Files;
  major: Major;
}

async function compile({ files, major }: Source): Promise<Program | Problem> {
  try {
    const compiler = await import("../compiler/compile.ts");
    return compiler.compile(files, await compiler.targets[major]());
  } catch {
    const message = "The compiler did not arrive. Copy your code, then reload the page.";
    return { kind: "Could not load", message };
  }
}

/** Compiles `source` after each change. While it is `undefined`, nothing is loaded or run. */
export function createRunner(source: Accessor<Source | undefined>): Runner {
  const [shown, setShown] = createSignal<Program>();
  const [trial, setTrial] = createSignal<Program>();
  const [problem, setProblem] = createSignal<Problem>();
  const [busy, setBusy] = createSignal(false);
  const programs = createMemo(() => [shown(), trial()].filter((program) => program !== undefined));

  function settle(outcome: Problem | undefined): void {
    batch(() => {
      setTrial(undefined);
      setProblem(outcome);
      setBusy(false);
    });
  }

  function follow(current: Source | undefined): void {
    if (!current) {
      setShown(undefined);
      return settle(undefined);
    }
    setTrial(undefined);
    setBusy(true);
    let stale = false;
    const timer = setTimeout(async () => {
      const result = await compile(current);
      if (stale) return;
      if ("modules" in result) setTrial(result);
      else settle(result);
    }, TYPING_PAUSE_MS);
    onCleanup(() => {
      stale = true;
      clearTimeout(timer);
    });
  }
  createEffect(on(source, follow));

  return {
    programs,
    shown,
    problem,
    busy,
    ran(program) {
      if (program !== trial()) return;
      batch(() => {
        setShown(program);
        settle(undefined);
      });
    },
    failed: (program, cause) => (program === trial() ? settle(cause) : void setProblem(cause)),
  };
}
