import type { ServerResponse, Spot } from "../flow.types.ts";
import { renderCopy } from "./copy.ts";
import {
  fromHtml,
  getRenderContext,
  isSuspended,
  replaceHtml,
  toHtml,
  withRenderContext,
} from "./render-context.ts";
import type { RenderContext } from "./render-context.ts";

/** Each component gets a copy of its parent's context, which hands the response down. */
type SharedContext = RenderContext & { response?: ServerResponse };

const contextOf = (spot: Spot): RenderContext => spot.context as RenderContext;

/** The response that is being rendered. */
export function getServerResponse(): ServerResponse | undefined {
  const context: SharedContext | undefined = getRenderContext();
  if (!context) {
    throw new Error(
      "A Joint on the server needs a render. Call it in renderToString or renderToStream.",
    );
  }
  return context.response ?? createResponse(context);
}

function createResponse(outer: RenderContext): ServerResponse {
  // Until the outermost capture returns, an error has a caller to go to.
  let hasCaller = true;

  const response: ServerResponse = {
    isAsync: !!outer.async,
    fromHtml,
    capture(render, finish) {
      const current = getRenderContext()!;
      const context = current === outer ? { ...outer, ...watchers } : current;
      const draft = withRenderContext(context, () => toHtml(render()));
      current.count = context.count;
      const html = withRenderContext(context, () => finish(draft));
      if (current === outer) hasCaller = false;
      return fromHtml(html);
    },
    replace: (id, print) => replaceHtml(outer, id, print),
    isHidden: (spot, within) => isSuspended(outer, spot.id!, contextOf(within).id),
    renderCopy: (plan, spot, onLate) =>
      renderCopy(plan, contextOf(spot), onLate, (error) => {
        if (hasCaller) throw error;
        // Thrown from here it would end the process. The browser meets it again, with a caller.
        console.error(error);
      }),
    serve(spot, ids) {
      const context = contextOf(spot);
      withRenderContext(context, () => context.serialize(spot.id!, ids));
    },
  };

  const watchers: Partial<SharedContext> = {
    response,
    replace(id, render) {
      let html: string | undefined;
      response.editor!.override(id, () => (html ??= toHtml(render())));
    },
    registerFragment(id) {
      const done = outer.registerFragment(id);
      return (html, error) => done(html && response.editor!.fill(html), error);
    },
  };
  return response;
}
