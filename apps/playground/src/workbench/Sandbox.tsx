import { createEffect, createSignal, onCleanup, type JSX } from "solid-js";
import type { Files, FromSandbox, Problem, ToSandbox } from "../sandbox/protocol.ts";
import { theme } from "../site/theme.ts";

const MAX_HEIGHT = 2000;
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; " +
  "img-src data:; form-action 'none'";

/** The runtime comes as the first message, which spares escaping a script into HTML. */
const DOCUMENT = `<!doctype html><html lang="en"><title>Edited demo</title>
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<body><script>
addEventListener("message", function start(event) {
  if (event.source !== parent) return;
  removeEventListener("message", start);
  document.head.appendChild(document.createElement("script")).textContent = event.data;
});
</script>`;

export interface Program {
  runtime: string;
  modules: Files;
}

interface SandboxProps {
  program: Program;
  page: string;
  /** A frame stays out of sight until its program has run, so a broken edit never shows blank. */
  hidden: boolean;
  onRan(): void;
  onProblem(problem: Problem): void;
}

/** Runs one program in a frame that has no origin, and so no reach into the page or its storage. */
export function Sandbox(props: SandboxProps): JSX.Element {
  let frame!: HTMLIFrameElement;
  const [started, setStarted] = createSignal(false);
  const [height, setHeight] = createSignal(0);
  const send = (message: ToSandbox | string): void =>
    frame.contentWindow?.postMessage(message, "*");

  function start(): void {
    if (started()) return;
    send(props.program.runtime);
    setStarted(true);
    send({ type: "run", modules: props.program.modules, page: props.page });
  }

  // The edited code can post anything, so each field is coerced before use.
  function receive({ source, data }: MessageEvent<FromSandbox | undefined>): void {
    if (source !== frame.contentWindow) return;
    if (data?.type === "ran") props.onRan();
    if (data?.type === "height") setHeight(Math.min(Number(data.height) || 0, MAX_HEIGHT));
    if (data?.type === "error") {
      props.onProblem({
        kind: "Run-time error",
        message: String(data.message).slice(0, 2000),
        file: typeof data.file === "string" ? data.file : undefined,
        line: Number.isInteger(data.line) ? data.line : undefined,
      });
    }
  }

  createEffect(() => started() && send({ type: "theme", theme: theme() }));
  const listening = new AbortController();
  window.addEventListener("message", (event) => receive(event), { signal: listening.signal });
  onCleanup(() => listening.abort());

  return (
    <iframe
      ref={(element) => (frame = element)}
      title="Your edited demo"
      sandbox="allow-scripts allow-forms"
      srcdoc={DOCUMENT}
      classList={{ waiting: props.hidden }}
      style={{ height: `${height()}px` }}
      onLoad={start}
    />
  );
}
