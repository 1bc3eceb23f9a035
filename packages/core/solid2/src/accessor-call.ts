import { getObserver, untrack } from "solid-js";
import type { Owner } from "solid-js";
import { isDev } from "../../src/is-dev.ts";
import { isObject, isPlain } from "../../src/values/kinds.ts";
import { orNothing } from "../../src/values/or-nothing.ts";
import { functionOf, isDraftOf, isValueOf, mayBeWrapped } from "./computations.ts";
import { isServer, ownComputations } from "./reactivity.ts";

/** What is known of a computation whose every call so far was one that Solid would make. */
interface Candidate {
  /** The ref that may be its function. */
  fn: unknown;
  isDerivedStore: boolean;
  /** Whether the dev build has looked at what it returns. */
  isChecked?: boolean;
}

/** A computation has no candidate once its function is known to be the user's own. */
const candidates = /* @__PURE__ */ new WeakMap<Owner, Candidate | undefined>();

function findCandidate(observer: Owner, fn: unknown, argument: unknown): Candidate | undefined {
  const isDerivedStore = isDraftOf(observer, argument);
  return isDerivedStore || mayBeWrapped(observer) ? { fn, isDerivedStore } : undefined;
}

/** The server runs a derived store with no observer. Its draft wraps all that is read from it. */
const isServerDraft = (value: unknown): boolean =>
  isPlain(value) &&
  isObject(value["__proto__"]) &&
  value["__proto__"] !== Object.getPrototypeOf(value);

/** A computation whose function is a ref ends up with that ref's value. Any other meant to write. */
function warnOfLostWrite(observer: Owner, candidate: Candidate, argument: unknown): void {
  if (candidate.isChecked || candidate.isDerivedStore) return;
  const read = (): unknown => orNothing(() => untrack(candidate.fn as () => unknown));
  const value = read();
  if (Object.is(value, argument)) return;
  candidate.isChecked = true;
  if (isObject(value) && ("then" in value || Symbol.asyncIterator in value)) return;
  queueMicrotask(() => {
    const mayBeRef = candidates.get(observer) && (isValueOf(observer, value) || read() !== value);
    if (mayBeRef) return;
    console.warn(
      "[@x/ref] A computation called a ref with its own previous value, or undefined, as Solid does to read one. That call wrote nothing. Use ref.set(value) there.",
    );
  });
}

/**
 * Whether Solid is calling `fn` as the function of a computation, with the previous value or a draft.
 *
 * Where Solid wraps that function, the calls alone give it away: each goes to one ref, with the
 * computation's own value or draft.
 */
export const isRunningAsComputation: (
  fn: unknown,
  argument: unknown,
  madeIn: unknown,
) => boolean = (fn, argument) => {
  if (isServer && isServerDraft(argument)) return true;
  const observer = getObserver();
  if (!observer || ownComputations.has(observer)) return false;
  if (functionOf(observer) === fn) return true;
  const candidate = candidates.has(observer)
    ? candidates.get(observer)
    : findCandidate(observer, fn, argument);
  // After its first run, a derived store that was hydrated may give a stand-in for its draft.
  const isFromSolid =
    !!candidate &&
    candidate.fn === fn &&
    (candidate.isDerivedStore ? isObject(argument) : isValueOf(observer, argument));
  candidates.set(observer, isFromSolid ? candidate : undefined);
  if (isDev && isFromSolid && !isServer) warnOfLostWrite(observer, candidate, argument);
  return isFromSolid;
};
