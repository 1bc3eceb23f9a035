// Usage: npm run bench [-- WORD…], to run only the rows whose major, table or name has each word.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { build } from "esbuild";
import type { Plugin } from "esbuild";
import { INDEXED_DB_ROW, measureIndexedDb } from "./indexed-db.ts";
import type { Row } from "./worker.ts";

/** The peers cannot be imported on Solid 2, where their sides are never made. */
const withoutPeers: Plugin = {
  name: "without-peers",
  setup(bundler) {
    const filter = /^(solid-fluent-store|@jartur\/|@frostime\/|solid-js\/store)/;
    bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: "absent" }));
    bundler.onLoad({ filter, namespace: "absent" }, () => ({ contents: "module.exports = {}" }));
  },
};

/** The worker, on the browser's production build of Solid and the built packages. */
async function bundle(major: string): Promise<string> {
  const outfile = `dist/${major}.js`;
  await build({
    entryPoints: ["src/worker.ts"],
    outfile,
    bundle: true,
    format: "esm",
    platform: "browser",
    conditions: [major],
    external: ["node:*", "mitata"],
    logOverride: { "ignored-bare-import": "silent" },
    define: { "process.env.NODE_ENV": '"production"' },
    alias: {
      "#hand-written": `./src/solid/${major}.ts`,
      "solid-js": major === "solid2" ? "solid-js-2" : "solid-js",
    },
    plugins: major === "solid2" ? [withoutPeers] : [],
    tsconfigRaw: "{}",
  });
  return outfile;
}

const ask = (worker: string, ...args: string[]): unknown =>
  JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", worker, ...args], { encoding: "utf8" }),
  );

const words = process.argv.slice(2).filter((word) => word !== "--");
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);

for (const major of ["solid1", "solid2"]) {
  const worker = await bundle(major);
  const rows = ask(worker) as Row[];
  for (const table of new Set(rows.map((row) => row.table))) {
    const results: Record<string, unknown> = {};
    for (const [index, row] of rows.entries()) {
      const isWanted =
        row.table === table &&
        words.every((word) => `${major} ${table} ${row.name}`.includes(word));
      if (isWanted) results[row.name] = ask(worker, String(index));
    }
    if (!Object.keys(results).length) continue;
    console.log(`\n${major}: ${table}`);
    console.table(results);
  }
  if (words.every((word) => `${major} growth ${INDEXED_DB_ROW}`.includes(word))) {
    await measureIndexedDb(major);
  }
}
