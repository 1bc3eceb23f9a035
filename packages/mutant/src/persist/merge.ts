import { isRecord } from "@x/core";
import { isSame } from "../load-state.ts";

/** The state that both sides changed from: the last one read or written, or else the first one. */
export interface Base {
  state: unknown;
  wasStored: boolean;
}

/** A part of the base, boxed to tell a missing key from `undefined`. */
type Before = { value: unknown } | undefined;

/**
 * Joins a `stored` state with the `local` one. The stored state wins, but for keys that it never
 * had, which are defaults, and with `hasUnsaved`, values that this tab alone has changed.
 * It works in `stored` itself, which keeps the shape of its shared objects.
 */
export function merge(
  stored: unknown,
  local: unknown,
  { state, wasStored }: Base,
  hasUnsaved: boolean,
): unknown {
  const seen = new Set<unknown>();

  function join(theirs: unknown, ours: unknown, base: Before): unknown {
    if (!isRecord(theirs) || !isRecord(ours)) {
      const isOursNewer =
        hasUnsaved && base && isSame(theirs, base.value) && !isSame(ours, base.value);
      return isOursNewer ? ours : theirs;
    }
    if (seen.has(theirs)) return theirs;
    seen.add(theirs);
    const baseAt = (key: string): Before =>
      isRecord(base?.value) && Object.hasOwn(base.value, key)
        ? { value: base.value[key] }
        : undefined;

    for (const key of Object.keys(theirs)) {
      const before = baseAt(key);
      if (Object.hasOwn(ours, key)) theirs[key] = join(theirs[key], ours[key], before);
      else if (hasUnsaved && before && isSame(theirs[key], before.value)) delete theirs[key];
    }
    for (const key of Object.keys(ours)) {
      if (!Object.hasOwn(theirs, key) && !(wasStored && baseAt(key))) theirs[key] = ours[key];
    }
    return theirs;
  }

  return join(stored, local, { value: state });
}
