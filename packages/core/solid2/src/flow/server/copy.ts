import { NotReadyError } from "solid-js";
import { buildPlan, errored } from "../copy.ts";
import type { CopyPlan, ServerCopy } from "../flow.types.ts";
import {
  holdResponse,
  inlineFragment,
  isHandOver,
  textOf,
  withRenderContext,
} from "./render-context.ts";
import type { RenderContext, Template } from "./render-context.ts";

/**
 * Renders content to HTML, and calls `onLate` if that comes after a wait. Content that fails, or
 * that the browser must load first, gets no HTML: the browser builds it, and meets any error.
 */
export function renderCopy(plan: CopyPlan, root: RenderContext, onLate: () => void): ServerCopy {
  /** The boundaries in the content that have had to wait, with their HTML. */
  const fragments = new Map<string, string | undefined>();
  let draft: string | undefined;
  let isAbandoned = false;
  let release: (() => void) | undefined;

  function abandon(): undefined {
    isAbandoned = true;
    release?.();
  }

  const overrides: Partial<RenderContext> = {
    registerModule: abandon,
    serialize(id, value, ...rest) {
      if (isHandOver(value)) abandon();
      if (!isAbandoned && !id.startsWith(`${plan.id}-`)) root.serialize(id, value, ...rest);
    },
    registerFragment(id) {
      fragments.set(id, undefined);
      return (html = "", error) => {
        if (error) abandon();
        fragments.set(id, html);
        finish();
        return true;
      };
    },
  };
  const context: RenderContext = Object.assign(Object.create(root), overrides);

  const built = withRenderContext(context, () => buildPlan(plan, [errored(abandon)]));
  const copy: ServerCopy = {
    dispose() {
      abandon();
      built.dispose();
    },
  };

  function finish(): void {
    if (isAbandoned || draft === undefined || [...fragments.values()].includes(undefined)) return;
    const ids = [...fragments.keys()].sort((a, b) => a.length - b.length);
    copy.html = ids.reduce((html, id) => inlineFragment(html, id, fragments.get(id)!), draft);
    if (release) onLate();
    release?.();
  }

  function attempt(): void {
    if (isAbandoned) return;
    try {
      // The boundary keeps what it has rendered, and waits until that has no holes.
      const template = withRenderContext(context, built.view as unknown as () => Template);
      if (!isAbandoned) draft = textOf(template);
      finish();
    } catch (error) {
      if (!(error instanceof NotReadyError)) abandon();
      else if (root.async) (error.source as Promise<unknown>).then(attempt, attempt);
    }
  }

  attempt();
  if (root.async && !isAbandoned && copy.html === undefined) release = holdResponse(root);
  return copy;
}
