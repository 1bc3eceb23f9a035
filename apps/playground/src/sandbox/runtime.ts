// The script inside the frame. A frame runs one program, once; the next edit gets a new frame.
// A frame with no origin has no IndexedDB. This one is in memory, as its `localStorage` is.
import "fake-indexeddb/auto";
import { createComponent, type Component } from "solid-js";
import { render } from "solid-js/web";
import styles from "../styles/preview.css?inline";
import { loadEntry, locate, type Exports } from "./loader.ts";
import { createMemoryStorage } from "./memory-storage.ts";
import type { Files, FromSandbox, ToSandbox } from "./protocol.ts";

const send = (message: FromSandbox): void => parent.postMessage(message, "*");

function report(error: unknown): void {
  send({ type: "error", message: String(error), ...locate(error) });
}

/** The default export, or else the last component that needs no props. */
function componentOf(exports: Exports): Component | undefined {
  const needsNoProps = ([name, value]: [string, unknown]): boolean =>
    /^[A-Z]/.test(name) && typeof value === "function" && value.length === 0;
  const found = exports.default ?? Object.entries(exports).findLast(needsNoProps)?.[1];
  return typeof found === "function" ? (found as Component) : undefined;
}

/** A demo exports a component. An example may also render by itself, or only state results. */
async function run(modules: Files, isExample: boolean): Promise<void> {
  const stage = document.body.appendChild(document.createElement("div"));
  stage.id = "root";
  (isExample ? document.body : stage).className = isExample ? "example" : "stage";
  const { documentElement: whole } = document;
  const sendHeight = (): void => send({ type: "height", height: whole.offsetHeight });

  const component = componentOf(await loadEntry(modules));
  if (component) render(() => createComponent(component, {}), stage);
  else if (!isExample) {
    throw new TypeError("Export the component to show: export default function Demo() { … }");
  }
  new ResizeObserver(sendHeight).observe(whole);
  sendHeight();
  send({ type: "ran" });
}

Object.defineProperty(window, "localStorage", { value: createMemoryStorage() });
document.head.appendChild(document.createElement("style")).textContent = styles;

// To follow a link would replace the program with an error page.
addEventListener("click", (event) => {
  if (event.target instanceof Element && event.target.closest("a[href]")) event.preventDefault();
});
addEventListener("error", (event) => {
  event.preventDefault();
  report(event.error ?? event.message);
});
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  report(event.reason);
});
addEventListener("message", ({ source, data }: MessageEvent<ToSandbox>) => {
  if (source !== parent) return;
  if (data.type === "theme") {
    document.documentElement.dataset.theme = data.theme;
  } else if (data.type === "run") {
    document.body.dataset.line = data.page;
    run(data.modules, data.page === "example").catch(report);
  }
});
