import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Marked } from "marked";
import { expect, test } from "vitest";
import { publicPackages, ROOT } from "../../../config/workspace.ts";
import { readManual } from "../build/manual.ts";
import { renderPage, sectionsOf } from "../build/markdown.ts";
import { readingOrder } from "../src/manual/contents.ts";

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
const ids = readManual().map(({ id }) => id);
const docs = ids.map((id) => `docs/${id}.md`);
const readmes = ["README.md", ...publicPackages().map(({ id }) => `packages/${id}/README.md`)];

function linksIn(markdown: string): string[] {
  const marked = new Marked();
  const links: string[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === "link" || token.type === "image") links.push(token.href);
  });
  return links;
}

function brokenLinks(path: string, markdown = read(path)): string[] {
  return linksIn(markdown).filter((link) => {
    if (/^https?:/.test(link)) return false;
    const [file, anchor] = link.split("#");
    const target = file ? join(dirname(path), file) : path;
    if (!existsSync(join(ROOT, target))) return true;
    return anchor && !sectionsOf(read(target)).some((section) => section.anchor === anchor);
  });
}

test.each([...readmes, ...docs])("each link and anchor in %s leads somewhere", (path) => {
  expect(brokenLinks(path)).toEqual([]);
});

test("a missing page and a missing anchor are found", () => {
  const links = "[a](gone.md) [b](ref.md#gone) [c](#gone) [d](ref.md#lenses) `[e](code.md)`";
  expect(brokenLinks("docs/ref.md", links)).toEqual(["gone.md", "ref.md#gone", "#gone"]);
});

test("the site's contents and the README list every page", () => {
  expect(readingOrder.map(([id]) => id).sort()).toEqual(ids.toSorted());
  expect(linksIn(read("README.md"))).toEqual(expect.arrayContaining(docs));
});

test.each(readManual())("each block of $id that states a result opens in the editor", (page) => {
  const opened = page.examples.map(({ files }) => Object.values(files)[0]);
  const blocks = read(`docs/${page.id}.md`).matchAll(/^```tsx?(.*)\n([^]*?)^```/gm);
  const closed = [...blocks].filter(
    ([, words = "", code = ""]) =>
      code.includes("// =>") && !/server|ignore/.test(words) && !opened.includes(code),
  );
  expect(
    closed.map(([block]) => block),
    "List its imports in src/solid.ts",
  ).toEqual([]);
});

test("a page is rendered with GitHub's anchors, the site's addresses, and markup as text", () => {
  const { html, sections } = renderPage(
    "a",
    "# @x/a\n## `On` and Case\n## On and Case\n[b](b.md#c) [c](#xa) [d](../LICENSE) <b>",
  );
  expect(sections.map(({ anchor }) => anchor)).toEqual(["xa", "on-and-case", "on-and-case-1"]);
  expect(html).toContain(
    '<a href="#/manual/b/c">b</a> <a href="#/manual/a/xa">c</a> d &#60;b&#62;',
  );
});

test("a block opens in the editor if it shows something and can run there", () => {
  const filesOf = (...blocks: [info: string, code: string][]) =>
    renderPage(
      "a",
      blocks.map(([info, code]) => `\`\`\`${info}\n${code}\n\`\`\``).join("\n"),
    ).examples.map(({ files }) => Object.keys(files));

  expect(filesOf(["ts", "1; // => 1"], ["tsx", "export const App = () => <p />;"])).toHaveLength(2);
  expect(
    filesOf(
      ["ts", "const silent = 1;"],
      ["ts server", "1; // => 1"],
      ["ts", 'import "node:fs";\n1; // => 1'],
      ["tsx", "export const Row = (props) => <p />;"],
    ),
  ).toEqual([]);
  expect(
    filesOf(
      ["ts file=a.ts", "export {};"],
      ["ts file=b.ts", 'import "./a";'],
      ["ts file=unused.ts", "export {};"],
      ["tsx file=App.tsx", 'import "./b.ts";\nexport default function App() {}'],
    ),
  ).toEqual([["App.tsx", "b.ts", "a.ts"]]);
});
