import { children, createRoot, Suspense } from "solid-js";
import { adoptPlan } from "../copy.ts";
import type { CopyPlan, ServerCopy } from "../flow.types.ts";
import { fromHtml, toHtml, withRenderContext } from "./render-context.ts";
import type { RenderContext } from "./render-context.ts";

/**
 * Renders content to HTML, and calls `onLate` if that comes after a wait.
 *
 * The boundaries around the content's place have finished by now, so it gets one of its own. The
 * browser has no such boundary, and starts its ids from this one's: `plan.id` and a "0".
 */
export function renderCopy(
  plan: CopyPlan,
  context: RenderContext,
  onLate: () => void,
  onError: (error: unknown) => void,
): ServerCopy {
  const boundary = `${plan.id}0`;
  const waiting = new Set<string>();
  const copy: ServerCopy = { dispose() {} };
  let draft = "";
  let disposed = false;

  const watching: RenderContext = {
    ...context,
    id: plan.id!,
    count: 0,
    serialize(id, ...rest) {
      // Without `async`, this is how a boundary says that it gave up.
      if (id === boundary) waiting.add(id);
      else context.serialize(id, ...rest);
    },
    registerFragment(id) {
      const done = context.registerFragment(id);
      waiting.add(id);
      return (html = "", error) => {
        const start = draft.indexOf(`<template id="pl-${id}">`);
        const close = `<!--pl-${id}-->`;
        const end = draft.indexOf(close, start) + close.length;
        if (start >= 0) draft = draft.slice(0, start) + html + draft.slice(end);
        if (!error && waiting.delete(id) && !waiting.size) {
          copy.html = draft;
          onLate();
        }
        return done("");
      };
    },
  };

  const content = {
    get children() {
      // Escaped here, as the `Suspense` of older versions sends late text as it is.
      return !disposed && fromHtml(toHtml(children(plan.render)()));
    },
  };
  try {
    createRoot((dispose) => {
      copy.dispose = () => {
        disposed = true;
        dispose();
      };
      adoptPlan(plan);
      draft = withRenderContext(watching, () => toHtml(Suspense(content)));
      if (!waiting.size) copy.html = draft;
    }, plan.owner);
  } catch (error) {
    copy.dispose();
    onError(error);
  }
  return copy;
}
