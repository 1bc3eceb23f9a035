// Serves the production build on a free port, and prints its address. `vite preview` would not do:
// it drops the content type of server functions' replies.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

const dist = new URL("dist/", import.meta.url);
const { default: app } = await import(new URL("server/entry-server.js", dist).href);

async function answer(incoming: IncomingMessage): Promise<Response> {
  const url = new URL(incoming.url!, `http://${incoming.headers.host}`);
  if (url.pathname.endsWith(".js")) {
    const script = await readFile(new URL(`client${url.pathname}`, dist));
    return new Response(script, { headers: { "content-type": "text/javascript" } });
  }
  const { method, headers } = incoming;
  const body = method === "POST" ? await buffer(incoming) : undefined;
  return app.fetch(new Request(url, { method, headers: headers as HeadersInit, body }));
}

const server = createServer(async (incoming, outgoing) => {
  const response = await answer(incoming);
  outgoing.writeHead(response.status, Object.fromEntries(response.headers));
  for await (const chunk of response.body ?? []) outgoing.write(chunk);
  outgoing.end();
});

server.listen(0, "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
