// Runs compiled examples in plain Node, with no loader between them and the installed packages.
// Arguments: "browser" or "server", the jobs as JSON, and the file to write the failures to.

import { writeFileSync } from "node:fs";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { inspect, isDeepStrictEqual } from "node:util";

const PATIENCE_MS = 10_000;
const [side, jobs = "[]", report = ""] = process.argv.slice(2);

/** Makes a DOM global, and returns what empties it. */
async function installDom() {
  const { JSDOM } = await import("jsdom");
  const { window } = new JSDOM("", { url: "http://localhost/", pretendToBeVisual: true });
  for (const name of Object.getOwnPropertyNames(window)) {
    // Node has events of its own, which jsdom's elements refuse.
    if (name in globalThis && !/Event|Storage$/.test(name)) continue;
    Object.defineProperty(globalThis, name, { configurable: true, get: () => window[name] });
  }
  return () => {
    window.document.body.replaceChildren();
    window.localStorage.clear();
    window.sessionStorage.clear();
  };
}

/**
 * The data in a value, without the proxies, symbols and subclasses that make it reactive.
 *
 * @param {unknown} value
 * @returns {unknown}
 */
function plain(value) {
  if (Array.isArray(value)) return Array.from(value, plain);
  if (value instanceof Set) return new Set(Array.from(value, plain));
  if (value instanceof Map) return new Map(Array.from(value, ([k, v]) => [plain(k), plain(v)]));
  if (typeof value !== "object" || value === null) return value;
  if (![Object.prototype, null].includes(Object.getPrototypeOf(value))) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

/** @type {import("./run-examples.ts").Failure[]} */
const failures = [];
const clear = side === "browser" ? await installDom() : undefined;

for (const { file, page, line, lines } of /** @type {import("./run-examples.ts").Job[]} */ (
  JSON.parse(jobs)
)) {
  const unreached = new Set(lines);
  /** @param {unknown} error */
  const threw = (error) => {
    failures.push({ page, line, message: `threw ${error}` });
    unreached.clear();
  };
  /** @type {(line: number, actual: unknown, stated: unknown) => void} */
  const statedResult = (line, actual, stated) => {
    unreached.delete(line);
    if (isDeepStrictEqual(plain(actual), plain(stated))) return;
    const [got, wanted] = [actual, stated].map((value) => inspect(plain(value), { depth: 9 }));
    failures.push({ page, line, message: `is ${got}, not ${wanted}` });
  };
  Object.assign(globalThis, { statedResult });
  process.on("uncaughtException", threw);
  clear?.();

  const hang = sleep(PATIENCE_MS).then(() => Promise.reject(new Error("It never ended.")));
  await Promise.race([import(pathToFileURL(file).href), hang]).catch(threw);
  await sleep(0);

  for (const line of unreached) failures.push({ page, line, message: "was never reached" });
  process.off("uncaughtException", threw);
}

writeFileSync(report, JSON.stringify(failures));
// An example may leave a timer or a server running.
process.exit();
