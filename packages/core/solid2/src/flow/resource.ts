import { createMemo, isHydrating, isPending, latest, NotReadyError } from "solid-js";
import { ssrSanitizeError } from "solid-js/internal";
import { isServer } from "../reactivity.ts";

interface Resource<T> {
  (): T;
  loading: boolean;
  error: unknown;
  latest: T;
}

/** Solid does not let a reader catch a memo's error, so a failure is kept as a value. */
type Outcome<T> = { value: T; error?: undefined } | { error: unknown };

function toFailure(error: unknown): Outcome<never> {
  if (error instanceof NotReadyError) throw error;
  // Internal: this value is sent to the browser, so it needs the redaction of a thrown error.
  return { error: ssrSanitizeError(error) };
}

function toValue<T>(outcome: Outcome<T>): T {
  if ("value" in outcome) return outcome.value;
  throw outcome.error;
}

const isThenable = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as PromiseLike<T> | undefined)?.then === "function";

/** A resource whose fetcher is tracked. */
export function createTrackedResource<T>(fetcher: () => T | PromiseLike<T>): Resource<T> {
  const outcome = createMemo<Outcome<T>>(() => {
    try {
      const answer = fetcher();
      return isThenable(answer)
        ? answer.then((value) => ({ value }), toFailure)
        : { value: answer };
    } catch (error) {
      return toFailure(error);
    }
  });
  // `loading` and `error` do not suspend, except where HTML must hold the outcome.
  const known =
    isServer || isHydrating()
      ? outcome
      : createMemo<Outcome<T> | undefined>(() => outcome(), { loadingValue: undefined });

  return Object.defineProperties(() => toValue(outcome()), {
    loading: { get: () => isPending(known) || !latest(known) },
    error: { get: () => latest(known)?.error },
    latest: { get: () => toValue(latest(outcome)) },
  }) as Resource<T>;
}
