// Internal: hydration ids, which Solid counts in `sharedConfig.context`. That is set only while
// rendering on the server or hydrating. Content that the two sides build at different moments
// needs ids that do not depend on the moment.
import { getOwner, sharedConfig } from "solid-js";
import { isServer } from "solid-js/web";
import type { Spot } from "./flow.types.ts";

/** Whether this is a render on the server, or hydration. */
export const takesIds = (): boolean => !!sharedConfig.context;

/** Renders so that the ids after it do not depend on what `render` makes, but for elements. */
export function atSpot<T>(render: (spot: Spot) => T): T {
  const { context } = sharedConfig;
  const id = context && sharedConfig.getNextContextId();
  return render({ owner: getOwner(), id, rank: id, context: isServer ? context : undefined });
}

/** What the server's `serve` sent for this spot, if it is hydrating. */
export const loadServed = ({ id }: Spot): string[] | undefined =>
  id === undefined ? id : (sharedConfig.load!(id) ?? []);

/** Runs `build` with ids that start with `prefix`. With no prefix, it hydrates nothing. */
export function withIds<T>(prefix: string | undefined, build: () => T): T {
  const { context } = sharedConfig;
  sharedConfig.context =
    context && prefix !== undefined ? { ...context, id: prefix, count: 0 } : undefined;
  try {
    return build();
  } finally {
    sharedConfig.context = context;
  }
}

/** How often each component has built something under each key. */
const usesOf = /* @__PURE__ */ new WeakMap<object, Map<string, number>>();

/**
 * Returns a way to build things later, each under a key, with ids that belong to this component.
 * It takes no id itself: in a spread, the two sides would call it at different moments.
 */
export function reserveIds(): <T>(key: string, build: () => T) => T {
  const { context } = sharedConfig;
  if (!context) return (_, build) => build();
  const uses = usesOf.get(context) ?? new Map<string, number>();
  usesOf.set(context, uses);
  const prefixes = new Map<string, string>();
  let isLate = false;
  if (!isServer) queueMicrotask(() => (isLate = true));

  return (key, build) => {
    if (!prefixes.has(key)) {
      const name = key.replace(/[^a-z\d]/gi, (sign) => `_${sign.charCodeAt(0)}_`);
      uses.set(key, (uses.get(key) ?? 0) + 1);
      prefixes.set(key, `${context.id}-${name}-${uses.get(key)}-`);
    }
    const prefix = prefixes.get(key)!;
    // A boundary that hydrates late finds only the elements that have its own ids.
    if (isLate && takesIds()) sharedConfig.gather!(prefix);
    return withIds(prefix, build);
  };
}
