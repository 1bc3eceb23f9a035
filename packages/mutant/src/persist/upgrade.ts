import { copy, isContainer, isPlain, isRecord, isSame, kindOf } from "@x/core";

/** Refuses the result of an async `migrate` or `adopt`. */
export function expectSync(result: unknown, name: string): unknown {
  if (!(result instanceof Promise)) return result;
  throw new TypeError(`${name} returned a promise, and must be synchronous`);
}

/**
 * Runs a function that returns the new state, or changes the old one. One that is written without
 * braces, as `(state) => (state.prefs ??= {})`, returns a part of the state by accident, while
 * `(old) => old.data` does so on purpose. The shape of the `defaults` tells them apart.
 */
export function runUpgrade(
  upgrade: (state: never) => unknown,
  state: unknown,
  defaults: unknown,
): unknown {
  const untouched = copy(state);
  const partsBefore = partsOf(state);
  const result = upgrade(state as never);
  if (result === undefined || result === state) return state;
  if (!isContainer(defaults) || kindOf(state) !== kindOf(defaults)) return result;

  const wasChanged = !isSame(untouched, state);
  const isPart = partsBefore.has(result) || partsOf(state).has(result);
  if (kindOf(result) !== kindOf(defaults)) {
    // What is left is no state, and is refused: `null`, or a new container of the wrong kind.
    const isRefusal = !wasChanged && !isPart && (result === null || isContainer(result));
    return isRefusal ? result : state;
  }
  if (!isPart) return wasChanged && isRemovedItems(result, partsBefore, state) ? state : result;
  if (!partsBefore.has(result)) return state;
  const [stateFit, resultFit] = [keysInCommon(state, defaults), keysInCommon(result, defaults)];
  if (stateFit !== resultFit) return stateFit > resultFit ? state : result;
  return wasChanged || stateFit > 0 ? state : result;
}

/** Whether `result` is what `splice` took out of a state that is a list. */
function isRemovedItems(result: unknown, partsBefore: Set<unknown>, state: unknown): boolean {
  if (!Array.isArray(result)) return false;
  const kept = new Set(state as unknown[]);
  return result.every((item) => partsBefore.has(item) && !kept.has(item));
}

const keysInCommon = (value: unknown, defaults: unknown): number =>
  isRecord(value) && isRecord(defaults)
    ? Object.keys(defaults).filter((key) => Object.hasOwn(value, key)).length
    : 0;

function partsOf(state: unknown): Set<unknown> {
  const parts = new Set([state]);
  for (const part of parts) {
    if (!isContainer(part)) continue;
    const values = isPlain(part) ? Object.values(part) : (part as Set<unknown>).values();
    for (const value of values) parts.add(value);
  }
  return parts;
}
