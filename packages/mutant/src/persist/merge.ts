import { isRecord, isSame } from "@x/core";

/** What both sides have changed from. */
export interface Base {
  /** The state at the last load or save, defaults included, or else the first state. */
  state: unknown;
  /** What the storage held then. */
  stored: unknown;
}

/** A part of the base, boxed to tell a missing key from `undefined`. */
type Before = { value: unknown } | undefined;

const partOf = (whole: Before, key: string): Before =>
  isRecord(whole?.value) && Object.hasOwn(whole.value, key)
    ? { value: whole.value[key] }
    : undefined;

/**
 * Joins a `stored` state with the `local` one. The stored state wins, but for keys that it never
 * had, which are defaults, and with `hasUnsaved`, values that this tab alone has changed.
 * It works in `stored` itself, which keeps the shape of its shared objects.
 */
export function merge(stored: unknown, local: unknown, base: Base, hasUnsaved: boolean): unknown {
  const seen = new Set<unknown>();

  function join(theirs: unknown, ours: unknown, before: Before, storedBefore: Before): unknown {
    if (!isRecord(theirs) || !isRecord(ours)) {
      const isOursNewer =
        hasUnsaved && before && isSame(theirs, before.value) && !isSame(ours, before.value);
      return isOursNewer ? ours : theirs;
    }
    if (seen.has(theirs)) return theirs;
    seen.add(theirs);
    for (const key of Object.keys(theirs)) {
      const part = partOf(before, key);
      if (Object.hasOwn(ours, key))
        theirs[key] = join(theirs[key], ours[key], part, partOf(storedBefore, key));
      else if (hasUnsaved && part && isSame(theirs[key], part.value)) delete theirs[key];
    }
    for (const key of Object.keys(ours)) {
      if (!Object.hasOwn(theirs, key) && !partOf(storedBefore, key)) theirs[key] = ours[key];
    }
    return theirs;
  }

  return join(stored, local, { value: base.state }, { value: base.stored });
}
