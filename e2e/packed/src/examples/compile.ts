import { isAbsolute, join } from "node:path";
import { build } from "vite";
import { SOLID, type Project } from "../../../../config/project.ts";
import { writeFiles } from "../../../../config/write-files.ts";
import type { Example } from "./find-examples.ts";

/**
 * Compiles TypeScript files with the project's Solid compiler, and returns the JavaScript of each.
 * Imports of packages are left as written, so that Node resolves them through the installed manifests.
 */
export async function compile(
  { folder, major }: Project,
  side: Example["side"],
  files: string[],
): Promise<string[]> {
  const ssr = side === "server";
  const [configFile] = writeFiles(folder, {
    [`${side}.config.js`]: `import solid from "${SOLID[major].plugin}";
      export default { plugins: [solid({ ssr: ${ssr} })] };`,
  });
  const result = await build({
    root: folder,
    configFile,
    configLoader: "native",
    logLevel: "silent",
    cacheDir: join(folder, ".vite"),
    build: {
      ssr,
      write: false,
      minify: false,
      modulePreload: false,
      target: "es2023",
      rolldownOptions: {
        input: files,
        external: (id) => !isAbsolute(id) && !id.startsWith("./") && !id.startsWith("\0"),
        treeshake: false,
      },
    },
  });
  const chunks = [result].flat().flatMap((each) => ("output" in each ? each.output : []));
  return files.map((file) => {
    const chunk = chunks.find((each) => each.type === "chunk" && each.facadeModuleId === file);
    if (chunk?.type !== "chunk") throw new Error(`Vite made no module of ${file}.`);
    return chunk.code;
  });
}
