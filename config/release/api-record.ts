import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { readDeclarations, type Declaration } from "./declarations.ts";
import type { Major, Package } from "../workspace.ts";

export function apiRecordPath({ folder }: Package, major: Major): string {
  return join(folder, `api/${major}.md`);
}

/** The page that records a build's exports and types. */
export async function apiRecord(item: Package, major: Major): Promise<string> {
  const { imports, exports, declarations } = readDeclarations(item, major);
  const code = (keep: (declaration: Declaration) => unknown): string[] =>
    declarations.filter(keep).map((declaration) => declaration.code);
  const block = (parts: string[]): string => "```ts\n" + parts.join("\n\n") + "\n```";
  const page = [
    `# ${item.name} on Solid ${major.at(-1)}`,
    "`npm run api` writes this record from the build, and a test compares the two.",
    "## Exports",
    block([`export { ${exports.join(", ")} };`, ...code(({ exportedAs }) => exportedAs)]),
    "## Types that they use",
    block([imports.join("\n"), ...code(({ exportedAs }) => !exportedAs)]),
  ];
  const filepath = apiRecordPath(item, major);
  return format(page.join("\n\n"), { ...(await resolveConfig(filepath)), filepath });
}
