import { delimiter, join } from "node:path";
import { run } from "../../../config/command.ts";
import { writeFiles } from "../../../config/write-files.ts";

/** Installs npm 12 and a Node that it runs on, and returns the environment that picks them. */
export async function installNpm12(scratch: string): Promise<NodeJS.ProcessEnv> {
  const folder = join(scratch, "npm-12");
  const node = `node-${process.platform}-${process.arch}`;
  writeFiles(folder, { "package.json": "{}" });
  await run(folder, ["npm", "install", "--no-audit", "npm@12", `${node}@24`]);
  const tools = [`${node}/bin`, ".bin"].map((path) => join(folder, "node_modules", path));
  return { PATH: [...tools, process.env.PATH].join(delimiter) };
}
