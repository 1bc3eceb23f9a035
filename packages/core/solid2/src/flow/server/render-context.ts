// Internal: the state of a render on the server. Solid has no public way to change HTML that it
// has already rendered, or to tell which boundaries wait.
import { NotReadyError } from "solid-js";
import { sharedConfig } from "solid-js/internal";
import type { View } from "../flow.types.ts";

/** An element as the compiler gives it: texts, with a hole and a promise for each part that waits. */
export interface Template {
  t: string | string[];
  h?: (() => unknown)[];
  p?: (Promise<unknown> & { $clientHole?: boolean })[];
}

/** Solid's state for a request. The children of a `Loading` get an object that inherits from it. */
export interface RenderContext {
  async?: boolean;
  /** Whether a `Loading` is rendering its children. */
  _loadingPhase?: boolean;
  /** Makes a template, and tries its holes. */
  ssr(texts: string | string[], ...holes: unknown[]): Template & View;
  /** Sends a value to `sharedConfig.load` in the browser. */
  serialize(id: string, value: unknown, deferStream?: boolean, isError?: boolean): void;
  /** Replaces a pair of markers and what is between them, unless the shell was flushed. */
  replace(id: string, render: () => View): void;
  /** Holds the response open until the result is called with the boundary's HTML. */
  registerFragment(id: string, options?: unknown): FinishFragment;
  /** Holds the response open until the result is called. */
  hold(): () => void;
  /** Has the browser load the module of a `lazy` component before it hydrates. */
  registerModule(): void;
}

type FinishFragment = (html?: string, error?: unknown, escaped?: unknown) => boolean;

const config = sharedConfig as { context?: RenderContext };

export const getRenderContext = (): RenderContext | undefined => config.context;

export function withRenderContext<T>(context: RenderContext, body: () => T): T {
  const previous = config.context;
  config.context = context;
  try {
    return body();
  } finally {
    config.context = previous;
  }
}

/** The context that the others inherit from. */
export function rootOf(context: RenderContext): RenderContext {
  const parent = Object.getPrototypeOf(context);
  return parent.ssr ? rootOf(parent) : context;
}

/** Whether a `Loading` says with this value that it leaves its children to the browser. */
export const isHandOver = (value: unknown): boolean => value === "$$f";

export const isTemplate = (item: unknown): item is Template =>
  (item as { $?: symbol } | null)?.$ === Symbol.for("solid.ssrNode");

export const textOf = ({ t }: Template): string => (typeof t === "string" ? t : t[0]!);

/** The template with its holes tried again. */
export const retry = (context: RenderContext, template: Template): Template =>
  template.h?.length ? context.ssr(template.t, ...template.h) : template;

/** Makes the caller wait, as a pending value would, if the templates still have holes. */
export function waitForHoles(templates: Template[]): void {
  const waits = templates.flatMap((template) => template.p ?? []);
  if (!waits.length) return;
  throw new NotReadyError(waits.find((wait) => wait.$clientHole) ?? Promise.allSettled(waits));
}

/** Puts a boundary's HTML in place of its fallback. */
export function inlineFragment(page: string, id: string, html: string): string {
  const start = page.indexOf(`<template id="pl-${id}">`);
  const close = `<!--pl-${id}-->`;
  if (start < 0) return page;
  return page.slice(0, start) + html + page.slice(page.indexOf(close, start) + close.length);
}

/** Holds the response open, until three microtasks after the result is called: time for a patch. */
export function holdResponse(context: RenderContext): () => void {
  const release = context.hold();
  return () => queueMicrotask(() => queueMicrotask(() => queueMicrotask(release)));
}
