import MiniSearch from "minisearch";
import type { ManualPage, Section } from "./page.ts";

const MAX_HITS = 12;
const EXCERPT = { before: 40, after: 110 };

export interface Hit {
  page: ManualPage;
  section: Section;
  /** Some text around the first match, which is the middle part. */
  excerpt: [before: string, match: string, after: string];
}

const words = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** `bindTwoWay` is found by "twoway" and "way" too. */
const withParts = (word: string): string[] =>
  [0, ...Array.from(word.matchAll(/(?<=\p{Ll})\p{Lu}/gu), ({ index }) => index)].map((start) =>
    word.slice(start).toLowerCase(),
  );

function excerptOf(text: string, terms: string[]): Hit["excerpt"] {
  // Terms are letters and digits, so they need no escaping.
  const { index = 0, 0: match = "" } = new RegExp(terms.join("|"), "iu").exec(text) ?? {};
  const end = index + match.length;
  const before = text.slice(Math.max(0, index - EXCERPT.before), index);
  const after = text.slice(end, end + EXCERPT.after);
  return [
    index > EXCERPT.before ? before.replace(/^\S*/, "…") : before,
    match,
    end + EXCERPT.after < text.length ? after.replace(/\s\S*$/, " …") : after,
  ];
}

/** Indexes the pages by section, and returns the search. */
export function createSearch(pages: ManualPage[]): (query: string) => Hit[] {
  const places = pages.flatMap((page) => page.sections.map((section) => ({ page, section })));
  const index = new MiniSearch({
    fields: ["title", "text"],
    tokenize: words,
    processTerm: withParts,
    searchOptions: {
      processTerm: (word) => word.toLowerCase(),
      boost: { title: 4 },
      combineWith: "AND",
      prefix: true,
      fuzzy: (word) => (word.length > 4 ? 1 : false),
    },
  });
  index.addAll(places.map(({ section }, id) => ({ ...section, id })));

  return (query) =>
    index
      .search(query)
      .slice(0, MAX_HITS)
      .flatMap(({ id, terms }) => {
        const place = places[id];
        return place ? { ...place, excerpt: excerptOf(place.section.text, terms) } : [];
      });
}
