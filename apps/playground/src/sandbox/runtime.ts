// The script inside the frame. A frame runs one program, once; the next edit gets a new frame.
import { createComponent, type Component } from "solid-js";
import { render } from "solid-js/web";
import styles from "../styles/preview.css?inline";
import { loadEntry, locate } from "./loader.ts";
import { createMemoryStorage } from "./memory-storage.ts";
import type { Files, FromSandbox, ToSandbox } from "./protocol.ts";

const send = (message: FromSandbox): void => parent.postMessage(message, "*");

function report(error: unknown): void {
  send({ type: "error", message: String(error), ...locate(error) });
}

function run(modules: Files): void {
  const stage = document.body.appendChild(document.createElement("div"));
  stage.className = "stage";
  const sendHeight = (): void => send({ type: "height", height: stage.offsetHeight });
  try {
    const demo = loadEntry(modules).default;
    if (typeof demo !== "function") {
      throw new TypeError("Export the component to show: export default function Demo() { … }");
    }
    render(() => createComponent(demo as Component, {}), stage);
  } catch (error) {
    return report(error);
  }
  new ResizeObserver(sendHeight).observe(stage);
  sendHeight();
  send({ type: "ran" });
}

Object.defineProperty(window, "localStorage", { value: createMemoryStorage() });
document.head.appendChild(document.createElement("style")).textContent = styles;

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
    run(data.modules);
  }
});
