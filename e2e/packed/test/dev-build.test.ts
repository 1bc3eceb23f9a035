import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { beforeAll, describe, expect, inject, it } from "vitest";
import { run } from "../../../config/command.ts";
import { tarballOf } from "../../../config/pack.ts";
import { addTools, createProject, SOLID } from "../../../config/project.ts";
import { MAJORS, publicPackages } from "../../../config/workspace.ts";
import { writeFiles } from "../../../config/write-files.ts";

const packages = publicPackages();
const START_SERVER =
  "const server = await vite.createServer({ server: { middlewareMode: true, ws: false } });";

describe.each(MAJORS)("with nothing in its config but the plugin for %s,", (major) => {
  const project = { folder: join(inject("scratch"), `builds-on-${major}`), major };
  const modules = join(project.folder, "node_modules");
  const suffix = major === "solid2" ? "/solid2" : "";
  const node = (...args: string[]) => run(project.folder, [process.execPath, ...args]);

  /** Runs `code` with Vite's API at hand, and lists the builds whose marks are in what it prints. */
  async function marksIn(code: string): Promise<string[]> {
    const output = await node("--input-type=module", `--eval=import * as vite from "vite";${code}`);
    return [...new Set(stripVTControlCharacters(output).match(/\w+ build of [\w-]+/g))].sort();
  }
  const marksOf = (mode: string): string[] => packages.map(({ id }) => `${mode} build of ${id}`);

  beforeAll(async () => {
    const tarballs = packages.map((item) => tarballOf(item, inject("scratch")));
    await createProject(project, tarballs);
    addTools(project);
    // The two builds have the same exports, so each gets one more that tells them apart.
    for (const { id, name } of packages) {
      const mark = (file: string, mode: string): void =>
        appendFileSync(join(modules, name, file), `export const mark = "${mode} build of ${id}";`);
      mark(`dist/${major}.js`, "production");
      mark(`dist/${major}.dev.js`, "development");
    }
    const imports = packages.map(
      ({ name }, n) => `import { mark as m${n} } from "${name}${suffix}";`,
    );
    writeFiles(project.folder, {
      "vite.config.js": `import solid from "${SOLID[major].plugin}";
        export default { plugins: [solid()] };`,
      "index.html": '<script type="module" src="/main.js"></script>',
      "main.js": `${imports.join("")} console.log(${packages.map((_, n) => `m${n}`)});`,
    });
  });

  it("Vite's dev server gives the browser the dev builds", async () => {
    const served = await marksIn(`${START_SERVER}
      const { code } = await server.transformRequest("/main.js");
      for (const [, url] of code.matchAll(/from "(.*?)"/g)) {
        console.log((await server.transformRequest(url)).code.match(/.* build of .*/g));
      }
      await server.close();`);
    expect(served).toEqual(marksOf("development"));
  });

  // Vite would leave the packages to Node, which knows no `development` condition. Solid 1's plugin
  // prevents that for a package with a `solid` condition, which is why the manifests have one.
  it("Vite's dev server renders with the dev builds", async () => {
    const loaded = await marksIn(`${START_SERVER}
      await server.ssrLoadModule("/main.js");
      await server.close();`);
    expect(loaded).toEqual(marksOf("development"));
  });

  it("Vitest runs the dev builds", async () => {
    writeFiles(project.folder, {
      "main.test.js": 'import { test } from "vitest"; test("loads", () => import("./main.js"));',
    });
    const logged = await marksIn(`import { startVitest } from "vitest/node";
      await startVitest("test", [], { run: true });`);
    expect(logged).toEqual(marksOf("development"));
  });

  it("Vite builds with the production builds", async () => {
    const built = await marksIn(`const { output } = await vite.build({ build: { write: false } });
      console.log(output[0].code);`);
    expect(built).toEqual(marksOf("production"));
  });

  it.each(packages)("the production build of $name holds no warning", ({ name }) => {
    const code = readFileSync(join(modules, name, `dist/${major}.js`), "utf8");
    expect(code.match(/.*(\bisDev\b|console\.warn).*/g)).toBeNull();
  });
});
