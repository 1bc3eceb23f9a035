import type { ServerResponse } from "@x/core";

/** A gap in the HTML, to be filled once more of the page is known. */
export interface Gap {
  /** Its HTML as things stand, or `undefined` if it is too early to say. */
  print(): string | undefined;
  /** Whether `print` would give something new. */
  isStale(): boolean;
}

/** The gaps of a response. Its Joints share it, as content may cross them. */
export interface Page {
  /** Grows whenever the gaps have to look again at what they show. */
  revision: number;
  /** Returns the markers to render for a gap, and a function that withdraws it. */
  add(gap: Gap, id: string): [html: string, remove: () => void];
  /** Brings the gaps in `html` up to date. */
  fill(html: string): string;
  /** Notes a change, and patches the HTML that Solid still holds. */
  touch(): void;
  /** Puts the fallback of an error boundary that failed late between its markers. */
  override(id: string, print: () => string): void;
}

/** The form of marker that Solid can replace. */
const markers = (id: string): [open: string, close: string] => [
  `<!--!$${id}-->`,
  `<!--!$/${id}-->`,
];
const wrap = (id: string, html: string): string => markers(id).join(html);
const GAP = /<!--!\$("[^"<>]*")-->[^]*?<!--!\$\/\1-->/g;

/** The page of a response, which the first Joint makes. */
export const pageOf = (response: ServerResponse): Page =>
  (response.editor ??= createPage(response)) as Page;

function createPage(response: ServerResponse): Page {
  const gaps = new Map<string, Gap>();
  const overrides = new Map<string, () => string>();
  let isTouched = false;
  let isScheduled = false;

  const printGaps = (html: string): string =>
    html.replace(GAP, (whole, id: string) => {
      const printed = gaps.get(id)?.print();
      return printed === undefined ? whole : wrap(id, printGaps(printed));
    });

  function printOverrides(html: string): string {
    for (const [id, print] of overrides) {
      const [open, close] = markers(id);
      const start = html.indexOf(open);
      if (start < 0) continue;
      const end = html.indexOf(close, start) + close.length;
      html = html.slice(0, start) + printGaps(print()) + html.slice(end);
    }
    return html;
  }

  function fill(html: string): string {
    // Content can hold more members, so one pass may call for another.
    do {
      isTouched = false;
      page.revision++;
      html = printOverrides(printGaps(html));
    } while (isTouched);
    return html;
  }

  function replace(id: string, print: () => string): void {
    let hasPage = false;
    try {
      response.replace(id, () => {
        hasPage = true;
        return fill(print());
      });
    } catch (error) {
      // After a render that threw, Solid has no HTML to search.
      if (hasPage) console.error(error);
    }
  }

  function patch(): void {
    isScheduled = false;
    for (const [id, print] of overrides) replace(id, print);
    page.revision++;
    for (const [id, gap] of gaps) if (gap.isStale()) replace(id, () => wrap(id, ""));
  }

  function touch(): void {
    isTouched = true;
    if (isScheduled || !response.isAsync) return;
    isScheduled = true;
    // Solid puts a finished boundary in place after one microtask, and ends the page after five.
    queueMicrotask(() => queueMicrotask(patch));
  }

  const page: Page = {
    revision: 0,
    add(gap, spotId) {
      // Solid escapes `<` in text and `"` in attributes, so no user's string can forge this marker.
      const id = `"${spotId}"`;
      gaps.set(id, gap);
      // A boundary that renders again makes a gap with the same id.
      return [wrap(id, ""), () => gaps.get(id) === gap && gaps.delete(id)];
    },
    fill,
    touch,
    override(id, print) {
      overrides.set(id, print);
      touch();
    },
  };
  return page;
}
