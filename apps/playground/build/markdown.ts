import Slugger from "github-slugger";
import { Marked, Renderer, type MarkedToken, type Token, type Tokens } from "marked";
import type { Example, ManualPage, Section } from "../src/manual/page.ts";
import type { Files } from "../src/sandbox/protocol.ts";
import { parseBlock, toExample } from "./examples.ts";
import { escapeHtml, highlight } from "./highlight.ts";

function plainText(any: Token): string {
  const token = any as MarkedToken;
  if (token.type === "list") return token.items.map(plainText).join(" ");
  if (token.type === "table") {
    const cells = [token.header, ...token.rows].flat();
    return cells.map((cell) => cell.tokens.map(plainText).join("")).join(" · ");
  }
  if ("tokens" in token && token.tokens) return token.tokens.map(plainText).join("");
  return "text" in token ? token.text : " ";
}

/** The headings of a page, with the anchors that GitHub gives them. */
export function sectionsOf(markdown: string): Section[] {
  const slugger = new Slugger();
  const sections: Section[] = [];
  for (const token of new Marked().lexer(markdown)) {
    const text = plainText(token).replace(/\s+/g, " ");
    const last = sections.at(-1);
    if (token.type === "heading") {
      sections.push({ anchor: slugger.slug(text), depth: token.depth, title: text, text: "" });
    } else if (last) {
      last.text = `${last.text} ${text}`.trim();
    }
  }
  return sections;
}

/** Where a link on page `id` leads on the site. The repository's other files are not on it. */
function addressOnSite(id: string, href: string): string | undefined {
  if (/^https?:/.test(href)) return href;
  const match = /^(?:(?:\.\/)?([\w-]+)\.md)?(?:#(.+))?$/.exec(href);
  return match ? ["#/manual", match[1] ?? id, match[2]].filter(Boolean).join("/") : undefined;
}

export function renderPage(id: string, markdown: string): ManualPage {
  const sections = sectionsOf(markdown);
  const examples: Example[] = [];
  const namedFiles: Files = {};
  const exampleIds = new Slugger();
  let headings = 0;
  const anchorHere = (): string => sections[headings - 1]?.anchor ?? "";

  function code({ lang = "", text }: Tokens.Code): string {
    const block = parseBlock(lang, text);
    const runnable = toExample(block, namedFiles);
    if (block.file) namedFiles[block.file] = block.code;
    let caption = block.file ? `<code>${escapeHtml(block.file)}</code>` : "";
    if (runnable) {
      const anchor = anchorHere();
      const example = { ...runnable, anchor, id: `${id}.${exampleIds.slug(anchor)}` };
      examples.push(example);
      caption += `<a href="#/example/${example.id}">Open in the editor</a>`;
    }
    const listing = `<pre tabindex="0"><code>${highlight(text, block.language)}</code></pre>`;
    return `<figure>${caption && `<figcaption>${caption}</figcaption>`}${listing}</figure>`;
  }

  const marked = new Marked({
    renderer: {
      code,
      html: ({ text }) => escapeHtml(text),
      heading({ depth, tokens }) {
        headings++;
        const title = this.parser.parseInline(tokens);
        const link = `<a href="#/manual/${id}/${anchorHere()}">${title}</a>`;
        return `<h${depth} id="${anchorHere()}" tabindex="-1">${depth > 1 ? link : title}</h${depth}>`;
      },
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        const address = addressOnSite(id, href);
        return address ? `<a href="${escapeHtml(address)}">${text}</a>` : text;
      },
      table(token) {
        return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
      },
    },
  });
  const html = marked.parse(markdown, { async: false });
  return { id, title: sections[0]?.title ?? id, html, sections, examples };
}
