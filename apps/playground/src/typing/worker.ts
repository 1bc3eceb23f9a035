// Carries the language server's JSON-RPC messages, off the page's thread.
import { createServer } from "./server.ts";

const declarations = {
  solid1: () => import("virtual:declarations/solid1"),
  solid2: () => import("virtual:declarations/solid2"),
};

const send = (message: object): void => postMessage(JSON.stringify({ jsonrpc: "2.0", ...message }));

const handlers = createServer(
  async (major) => (await declarations[major]()).default,
  (method, params) => send({ method, params }),
);

async function receive(message: string): Promise<void> {
  const { id, method, params } = JSON.parse(message);
  let result: unknown = null;
  try {
    result = await handlers[method]?.(params as never);
  } finally {
    if (id !== undefined) send({ id, result });
  }
}

// One at a time, so that no message overtakes a demo that waits for its declarations.
let queue = Promise.resolve();
addEventListener("message", ({ data }: MessageEvent<string>) => {
  queue = queue.then(() => receive(data)).catch(reportError);
});
postMessage("ready");
