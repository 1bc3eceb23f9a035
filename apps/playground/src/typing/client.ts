// Loaded on the first edit. All the editors of a visit share one worker.
import {
  hoverTooltips,
  LSPClient,
  serverCompletion,
  serverDiagnostics,
} from "@codemirror/lsp-client";
import { lintKeymap } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import type { Files } from "../sandbox/protocol.ts";
import type { Major } from "../solid.ts";
import { toUri, type Checked, type DemoFolder, type TypeProblem } from "./protocol.ts";

export interface Listener {
  checked(problems: TypeProblem[]): void;
  failed(): void;
}

/** One demo, open in the language server. */
export interface TypedDemo {
  change(files: Files): void;
  /** Gives the editor of `file` its marks, completion and hover. */
  extensionFor(file: string): Extension;
  close(): void;
}

const listeners = new Map<string, Listener>();
let opened = 0;

const client = new LSPClient({
  // The first check of a program takes seconds on a slow device, and requests wait behind it.
  timeout: 120_000,
  extensions: [serverDiagnostics(), serverCompletion(), hoverTooltips(), keymap.of(lintKeymap)],
  notificationHandlers: {
    "demo/checked"(_, { root, problems }: Checked) {
      listeners.get(root)?.checked(problems);
      return true;
    },
  },
});

const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

/** Settles once the worker has started, or has failed to. */
export const ready = new Promise<void>((resolve, reject) => {
  worker.onerror = (event) => {
    reject(new Error(event.message));
    for (const listener of listeners.values()) listener.failed();
  };
  worker.onmessage = () => {
    client.connect({
      send: (message) => worker.postMessage(message),
      subscribe: (handler) => void (worker.onmessage = ({ data }) => handler(data)),
      unsubscribe: () => void (worker.onmessage = null),
    });
    resolve();
  };
});

export function openDemo(major: Major, listener: Listener): TypedDemo {
  const root = `/demo-${++opened}/`;
  listeners.set(root, listener);
  return {
    change(files) {
      client.sync();
      client.notification<DemoFolder>("demo/change", { root, major, files });
    },
    extensionFor: (file) => client.plugin(toUri(root + file)),
    close() {
      listeners.delete(root);
      client.notification("demo/close", { root });
    },
  };
}
