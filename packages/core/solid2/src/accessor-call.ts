import { getObserver, untrack } from "solid-js";
import { isDev } from "../../src/is-dev.ts";
import { isObject, isPlain } from "../../src/values/kinds.ts";
import { orNothing } from "../../src/values/or-nothing.ts";
import { functionOf, isDraftOf, isValueOf, mayBeWrapped } from "./computations.ts";
import { isServer, ownComputations } from "./reactivity.ts";

/** For each computation that has called a ref with an argument, the ref that may be its function. */
const candidates = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The derived stores that were seen to give a ref their draft. Later they may give it a stand-in. */
const derivedStores = /* @__PURE__ */ new WeakSet<object>();

/** The computations that made a call which counted as a read, and would have changed the ref. */
const mayHaveLostWrite = /* @__PURE__ */ new WeakSet<object>();

/** A later call may show that the function was the user's after all. */
function warnOfLostWrite(observer: object, fn: unknown, argument: unknown, isRead: boolean): void {
  if (isRead) {
    const value = orNothing(() => untrack(fn as () => unknown));
    if (!Object.is(value, argument)) mayHaveLostWrite.add(observer);
  } else if (mayHaveLostWrite.delete(observer)) {
    console.warn(
      "[@x/ref] This computation called a ref with its own previous value, as Solid does to read one, so that call wrote nothing. Use ref.set(value) here.",
    );
  }
}

/** The server runs a derived store with no observer. Its draft wraps all that is read from it. */
const isServerDraft = (value: unknown): boolean =>
  isPlain(value) &&
  isObject(value["__proto__"]) &&
  value["__proto__"] !== Object.getPrototypeOf(value);

/**
 * Whether Solid is calling `fn` as the function of a computation, with the previous value or a draft.
 *
 * Where Solid wraps that function, the calls alone give it away: each goes to one ref, with the
 * computation's own value or draft. After any other call, the function is known to be the user's.
 */
export const isRunningAsComputation: (
  fn: unknown,
  argument: unknown,
  madeIn: unknown,
) => boolean = (fn, argument) => {
  const observer = getObserver();
  if (!observer) return isServer && isServerDraft(argument);
  if (functionOf(observer) === fn) return true;
  if (ownComputations.has(observer)) return false;
  if (!candidates.has(observer)) {
    if (isDraftOf(observer, argument)) derivedStores.add(observer);
    candidates.set(observer, (derivedStores.has(observer) || mayBeWrapped(observer)) && fn);
  }
  const isFromSolid =
    candidates.get(observer) === fn &&
    (derivedStores.has(observer) || isValueOf(observer, argument));
  if (!isFromSolid) candidates.set(observer, false);
  if (isDev) warnOfLostWrite(observer, fn, argument, isFromSolid);
  return isFromSolid;
};
