import { accessSync, constants, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join, resolve, sep } from "node:path";
import { chromium, type Browser } from "playwright-core";

export type BrowserName = "Chromium" | "Firefox";

const BROWSERS = {
  Chromium: {
    setting: "CHROMIUM_PATH",
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"],
    advice:
      "Install Chromium (on Debian: apt-get install chromium), " +
      "or set CHROMIUM_PATH to a Chromium or Chrome executable.",
  },
  Firefox: {
    setting: "FIREFOX_PATH",
    commands: ["firefox-esr", "firefox"],
    advice:
      "Install Firefox (on Debian: apt-get install firefox-esr), " +
      "or set FIREFOX_PATH to a Firefox executable.",
  },
};

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The executable that the browser's setting names, or else the first on `PATH`. A wrong setting throws. */
function findBrowser(name: BrowserName): string | undefined {
  const { setting, commands, advice } = BROWSERS[name];
  const { [setting]: path, PATH = "" } = process.env;
  if (path) {
    if (isExecutable(path)) return path;
    throw new Error(`${setting} is "${path}", which is not an executable. ${advice}`);
  }
  const folders = PATH.split(delimiter).filter(Boolean);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return commands
    .flatMap((command) => folders.map((folder) => join(folder, command + suffix)))
    .find(isExecutable);
}

/** The browser's executable. With none it throws, and says how to get one. */
export function executableOf(name: BrowserName): string {
  const path = findBrowser(name);
  if (!path) throw new Error(`No ${name} found. ${BROWSERS[name].advice}`);
  return path;
}

/** Whether `suite` can run. With no browser it says so and how to get one; under `CI` it throws. */
export function canRunInBrowser(suite: string, name: BrowserName = "Chromium"): boolean {
  if (findBrowser(name)) return true;
  const { advice } = BROWSERS[name];
  if (process.env.CI) throw new Error(`No ${name} found, and CI must run ${suite}. ${advice}`);
  console.warn(`No ${name} found: skipped ${suite}. ${advice}`);
  return false;
}

export const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-sync",
];

/** Starts a headless Chromium that makes no requests of its own. */
export async function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: executableOf("Chromium"), args: CHROMIUM_FLAGS });
}

const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

export interface StaticServer {
  /** The address of the folder, with a trailing slash. */
  url: string;
  close(): Promise<void>;
}

/**
 * Serves `folder` on a free loopback port, under `base` (which starts and ends with a slash).
 * It is as plain as the plainest static host: no CORS headers, and no fallback to `index.html`.
 */
export async function serveStatic(folder: string, base = "/"): Promise<StaticServer> {
  const root = resolve(folder);

  function fileAt(url: string): string {
    const path = decodeURIComponent(new URL(url, "http://127.0.0.1").pathname);
    const file = join(root, path.slice(base.length), path.endsWith("/") ? "index.html" : "");
    if (!path.startsWith(base) || !file.startsWith(root + sep)) throw new Error("Not served");
    return file;
  }

  const server = createServer(async (request, response) => {
    try {
      const file = fileAt(request.url ?? "/");
      const body = await readFile(file);
      const type = CONTENT_TYPES[extname(file)] ?? "application/octet-stream";
      response.writeHead(200, { "content-type": type }).end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () =>
      new Promise((closed) => {
        server.close(() => closed());
        server.closeAllConnections();
      }),
  };
}
