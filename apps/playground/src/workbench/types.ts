import type { Extension } from "@codemirror/state";
import { createEffect, createMemo, createSignal, on, onCleanup, type Accessor } from "solid-js";
import type { TypedDemo } from "../typing/client.ts";
import type { TypeProblem } from "../typing/protocol.ts";
import type { Draft } from "./draft.ts";

type Client = typeof import("../typing/client.ts");

export interface Types {
  status: Accessor<"idle" | "loading" | "checked" | "failed">;
  problems: Accessor<TypeProblem[]>;
  extensionFor(file: string): Extension;
}

async function loadClient(): Promise<Client> {
  const client = await import("../typing/client.ts");
  await client.ready;
  return client;
}

/** Type-checks the draft, from when the visitor first changes its text or its major. */
export function createTypes(draft: Draft): Types {
  const [client, setClient] = createSignal<Client>();
  const [problems, setProblems] = createSignal<TypeProblem[]>();
  const [failed, setFailed] = createSignal(false);
  const wanted = createMemo<boolean>(
    (before) => before || draft.edited() || draft.switched(),
    false,
  );
  const fail = (): void => void setFailed(true);

  createEffect(() => wanted() && void loadClient().then(setClient, fail));

  const demo = createMemo((): TypedDemo | undefined => {
    const opened = client()?.openDemo(draft.major(), { checked: setProblems, failed: fail });
    onCleanup(() => opened?.close());
    return opened;
  });
  createEffect(on(demo, () => setProblems(undefined)));
  createEffect(() => demo()?.change(draft.files()));
  const checked = createMemo(() => problems() !== undefined);

  return {
    status: () => (failed() ? "failed" : checked() ? "checked" : wanted() ? "loading" : "idle"),
    problems: () => problems() ?? [],
    extensionFor: (file) => (checked() && demo()?.extensionFor(file)) || [],
  };
}
