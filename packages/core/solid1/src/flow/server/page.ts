import { fromHtml, markers, replaceHtml, toHtml } from "./render-context.ts";
import type { RenderContext } from "./render-context.ts";
import type { View } from "../view.ts";

/** A gap in the HTML, to be filled once more of the page is known. */
export interface Outlet {
  /** Its HTML as things stand, or `undefined` if it is too early to say. */
  print(): string | undefined;
  /** Whether `print` would give something new. */
  isStale(): boolean;
}

/** The outlets under an outermost stage. The stages in it share it, as content may cross them. */
export interface Page {
  /** The context to render in: HTML that leaves it later is filled on the way. */
  context: RenderContext;
  /** Grows whenever the outlets have to look again at what they show. */
  revision: number;
  /** Whether the outermost stage has returned its HTML, so that an error has no caller to go to. */
  returned: boolean;
  /** Returns the markers to render, and a function that withdraws the outlet. */
  add(outlet: Outlet): [view: View, remove: () => void];
  fill(html: string): string;
  /** Notes a change, and patches the HTML that Solid still holds. */
  touch(): void;
}

export function createPage(outer: RenderContext): Page {
  const outlets = new Map<string, Outlet>();
  // The fallbacks of error boundaries that failed after they had returned their HTML.
  const failures = new Map<string, () => string>();
  const prefix = `${outer.id}-${outer.count}-`;
  let count = 0;
  let touched = false;
  let scheduled = false;

  const wrap = (id: string, html: string): string => markers(id).join(html);

  const printOutlets = (html: string): string =>
    html.replace(/<!--!\$("[^"<>]*")-->[^]*?<!--!\$\/\1-->/g, (whole, id: string) => {
      const printed = outlets.get(id)?.print();
      return printed === undefined ? whole : wrap(id, printOutlets(printed));
    });

  function printFailures(html: string): string {
    for (const [id, fallback] of failures) {
      const [open, close] = markers(id);
      const start = html.indexOf(open);
      if (start < 0) continue;
      const end = html.indexOf(close, start) + close.length;
      html = html.slice(0, start) + printOutlets(fallback()) + html.slice(end);
    }
    return html;
  }

  function fill(html: string): string {
    // Content can hold more places, so one pass may call for another.
    do {
      touched = false;
      page.revision++;
      html = printFailures(printOutlets(html));
    } while (touched);
    return html;
  }

  function patch(): void {
    scheduled = false;
    try {
      for (const [id, fallback] of failures) replaceHtml(outer, id, () => fill(fallback()));
      page.revision++;
      for (const [id, outlet] of outlets) {
        if (outlet.isStale()) replaceHtml(outer, id, () => fill(wrap(id, "")));
      }
    } catch (error) {
      // After a render that threw, `replace` meets an unset variable: there is no page to patch.
      if (!(error instanceof ReferenceError)) console.error(error);
    }
  }

  function touch(): void {
    touched = true;
    if (scheduled || !outer.async) return;
    scheduled = true;
    // Solid puts a finished boundary in place after one microtask, and ends the page after five.
    queueMicrotask(() => queueMicrotask(patch));
  }

  const page: Page = {
    context: {
      ...outer,
      replace(id, render) {
        let html: string | undefined;
        failures.set(id, () => (html ??= toHtml(render())));
        touch();
      },
      registerFragment(id) {
        const done = outer.registerFragment(id);
        return (html, error) => done(html && fill(html), error);
      },
    },
    revision: 0,
    returned: false,
    add(outlet) {
      // Solid escapes `<` in text and `"` in attributes, so no user's string can forge this marker.
      const id = `"${prefix}${count++}"`;
      outlets.set(id, outlet);
      return [fromHtml(wrap(id, "")), () => outlets.delete(id)];
    },
    fill,
    touch,
  };
  page.context.page = page;
  return page;
}
