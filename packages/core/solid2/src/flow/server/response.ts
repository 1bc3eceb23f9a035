import { getOwner } from "solid-js";
import type { ServerResponse } from "../flow.types.ts";
import type { View } from "../view.ts";
import { renderCopy } from "./copy.ts";
import {
  getRenderContext,
  holdResponse,
  isHandOver,
  isTemplate,
  retry,
  rootOf,
  textOf,
  waitForHoles,
} from "./render-context.ts";
import type { RenderContext } from "./render-context.ts";

const responses = /* @__PURE__ */ new WeakMap<RenderContext, ServerResponse>();

/** The response that is being rendered, if any. */
export function getServerResponse(): ServerResponse | undefined {
  const context = getRenderContext();
  // Solid leaves the last render's context in place, but only a render gives its owners ids.
  if (!context || getOwner()?.id === undefined) return;
  const root = rootOf(context);
  if (!responses.has(root)) responses.set(root, createResponse(root));
  return responses.get(root);
}

function createResponse(root: RenderContext): ServerResponse {
  /** The ids of the boundaries that wait or have failed. Their children's ids start with them. */
  const closed = new Set<string>();
  /** For each boundary that has waited, the context of its fallback. Its children have another. */
  const fallbacks = new Map<string, RenderContext>();
  const watched = new WeakSet<RenderContext>();

  function watchFailures(context: RenderContext): void {
    if (watched.has(context)) return;
    watched.add(context);
    const { serialize } = context;
    context.serialize = (id, value, deferStream, isError) => {
      if (isError || isHandOver(value)) {
        closed.add(id);
        response.editor!.touch();
      }
      serialize(id, value, deferStream, isError);
    };
  }

  const { registerFragment } = root;
  root.registerFragment = function (id, options) {
    const done = registerFragment(id, options);
    closed.add(id);
    fallbacks.set(id, this);
    return (html, error, escaped) => {
      if (html !== undefined && !error) closed.delete(id);
      response.editor!.touch();
      holdResponse(root)();
      return done(html && response.editor!.fill(html), error, escaped);
    };
  };

  const response: ServerResponse = {
    isAsync: !!root.async,
    fromHtml: (html) => root.ssr(html),
    capture(render, finish) {
      const context = getRenderContext()!;
      watchFailures(context);
      return capture(context, render(), finish);
    },
    replace: (id, print) => root.replace(id, () => root.ssr(print())),
    isHidden({ id = "", context }, within) {
      for (let end = within.id!.length + 1; end < id.length; end++) {
        const boundary = id.slice(0, end);
        if (closed.has(boundary) || fallbacks.get(boundary) === context) return true;
      }
      return false;
    },
    renderCopy: (plan, _, onLate) => renderCopy(plan, root, onLate),
    serve: (spot, ids) => root.serialize(`${spot.id}-`, ids),
  };
  return response;
}

/** Solid escapes `<` in text and `"` in attributes, so no user's string can hold this. */
const SEPARATOR = '<!--"-->';

/** Waits until the elements of `view` have no holes, and passes their HTML through `finish`. */
function capture(context: RenderContext, view: View, finish: (html: string) => string): View {
  let items: unknown[] | undefined;
  let result: unknown[] | undefined;
  let attempts = 0;

  function resolve(): unknown[] {
    attempts++;
    items = items
      ? items.map((item) => (isTemplate(item) ? retry(context, item) : item))
      : [(view as unknown as () => unknown)()].flat();
    const templates = items.filter(isTemplate);
    waitForHoles(templates);

    let html = finish(templates.map(textOf).join(SEPARATOR));
    // Solid puts what the shell waited for in place with `String.replace`, which reads these.
    if (attempts > 1 && !context._loadingPhase) html = html.replace(/\$(?=[$&`'])/g, "&#36;");
    const texts = html.split(SEPARATOR).reverse();
    return items.map((item) => (isTemplate(item) ? context.ssr(texts.pop()!) : item));
  }

  return (() => (result ??= resolve())) as unknown as View;
}
