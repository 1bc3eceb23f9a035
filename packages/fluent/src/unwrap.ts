import { snapshot } from "@x/core";
import type { Unwrapped } from "./reader.types.ts";

/**
 * A plain deep copy of a reader or a part of one, with ordinary Map and Set.
 * Later writes leave it alone, and it tracks nothing.
 *
 * @example
 * const [read] = createFluentStore({ seen: new Set([1]) });
 * structuredClone(unwrap(read));
 */
export const unwrap = snapshot as <T>(read: T) => Unwrapped<T>;
