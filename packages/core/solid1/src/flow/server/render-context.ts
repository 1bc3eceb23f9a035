// Internal: the state of a render on the server. Solid has no public way to change HTML that it
// has already rendered, or to tell which boundaries wait.
import { getOwner, sharedConfig } from "solid-js";
import * as web from "solid-js/web";
import type { View } from "../flow.types.ts";

/** The state of a `Suspense`. */
export interface Boundary {
  /** Where `_loading` exists, reading `loading` suspends. Older versions have `loading` alone. */
  resources: Map<string, { _loading?: boolean; loading?: boolean }>;
}

export const isWaiting = (boundary: Boundary | undefined): boolean =>
  [...(boundary?.resources.values() ?? [])].some((each) => each._loading ?? each.loading);

/** Solid's state for a request. Each component gets a copy, with its own `id` and `count`. */
export interface RenderContext {
  id: string;
  count: number;
  async?: boolean;
  /** The `Suspense` boundaries that have had to wait, by id. */
  suspense: Record<string, Boundary | undefined>;
  /** Sends a value to `sharedConfig.load` in the browser. */
  serialize(id: string, value: unknown, deferStream?: boolean): void;
  /** Replaces a pair of markers and what is between them, unless the shell was flushed. */
  replace(id: string, render: () => View): void;
  /** Holds the response open until the result is called with the boundary's HTML. */
  registerFragment(id: string): (html?: string, error?: unknown) => boolean;
}

export const getRenderContext = (): RenderContext | undefined =>
  sharedConfig.context as RenderContext | undefined;

export function withRenderContext<T>(context: RenderContext, body: () => T): T {
  const previous = sharedConfig.context;
  sharedConfig.context = context;
  try {
    return body();
  } finally {
    sharedConfig.context = previous;
  }
}

/** Both builds export these, but only the server's declares them. */
type ServerWeb = { escape(view: View): unknown; resolveSSRNode(escaped: unknown): string };

export const toHtml = (view: View): string =>
  (web as unknown as ServerWeb).resolveSSRNode((web as unknown as ServerWeb).escape(view));

export const fromHtml = (html: string): View => ({ t: html }) as unknown as View;

/**
 * Calls `context.replace` with HTML. Older versions hand it to `String.replace`, which would expand
 * a `$&` in users' text, and later ones concatenate it. A function that also converts suits both.
 */
export function replaceHtml(context: RenderContext, id: string, render: () => string): void {
  context.replace(id, () => {
    const html = render();
    return { t: Object.assign(() => html, { toString: () => html }) } as unknown as View;
  });
}

/**
 * Whether the component with this id is out of sight: in a `Suspense` that is still waiting, or in
 * the fallback of one. Boundaries around `within` do not count, as they drop its HTML themselves.
 */
export function isSuspended({ suspense }: RenderContext, id: string, within: string): boolean {
  for (let end = within.length + 1; end < id.length; end++) {
    const boundary = suspense[id.slice(0, end)];
    if (boundary && (id[end] === "F" || isWaiting(boundary))) return true;
  }
  return false;
}

/** The nearest `Suspense`, as an entry of the current owner's contexts. */
export function findBoundary(): [id: symbol, boundary: Boundary] | undefined {
  // Solid does not export this context, so it is found among those that the render knows.
  const contexts: Record<symbol, Boundary | undefined> = getOwner()?.context ?? {};
  const boundaries = Object.values(getRenderContext()?.suspense ?? {});
  const id = Object.getOwnPropertySymbols(contexts).find(
    (id) => contexts[id] && boundaries.includes(contexts[id]),
  );
  return id && [id, contexts[id]!];
}
