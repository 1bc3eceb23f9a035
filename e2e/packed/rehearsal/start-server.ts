import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { onTestFinished, vi } from "vitest";
import { userEnvironment } from "../../../config/command.ts";

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Runs a Node program that serves on loopback, until the present test ends. */
export async function startServer(
  folder: string,
  argsFor: (port: number) => string[],
): Promise<string> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/`;
  const child = spawn(process.execPath, argsFor(port), {
    cwd: folder,
    env: userEnvironment,
    stdio: "ignore",
  });
  const exited = once(child, "exit");
  onTestFinished(async () => {
    child.kill();
    await exited;
  });
  await vi.waitFor(() => fetch(url), { timeout: 60_000, interval: 250 });
  return url;
}
