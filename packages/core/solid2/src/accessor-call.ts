import { createMemo, createRoot, getObserver, runWithOwner } from "solid-js";
import { isObject, isPlain } from "../../src/values/kinds.ts";
import { isServer, ownComputations } from "./reactivity.ts";

type Fields = Record<PropertyKey, unknown>;

/** For each computation that was seen to call a ref as its function, that ref. */
const bodies = /* @__PURE__ */ new WeakMap<object, unknown>();

let keys: [body: string, computation: symbol] | undefined;

// Internal: a computation keeps its function in a field, whose name differs between builds, and an
// accessor or a derived store gives its computation under a symbol. One memo of ours shows both.
function findKeys(): NonNullable<typeof keys> {
  return runWithOwner(null, () =>
    createRoot((dispose) => {
      let fields: Fields = {};
      const body = (): void => void (fields = getObserver() as unknown as Fields);
      const memo = createMemo(body, { transparent: true });
      memo();
      const name = Object.keys(fields).find((key) => fields[key] === body)!;
      dispose();
      return [name, Object.getOwnPropertySymbols(memo)[0]!];
    }),
  );
}

/** The server runs a derived store with no observer. Its draft wraps all that is read from it. */
const isServerDraft = (value: unknown): boolean =>
  isPlain(value) &&
  isObject(value["__proto__"]) &&
  value["__proto__"] !== Object.getPrototypeOf(value);

/**
 * Whether Solid is calling `fn` as the function of a computation, with the previous value or a draft.
 *
 * While it hydrates, and in `createDeferred` and derived stores, Solid calls `fn` from a function of
 * its own. Then the first call gives it away: with the store's draft, or with `undefined` from a
 * function that takes the previous value.
 */
export const isRunningAsComputation: (
  fn: unknown,
  argument: unknown,
  madeIn: unknown,
) => boolean = (fn, argument) => {
  const observer = getObserver();
  if (!observer) return isServer && isServerDraft(argument);
  if (ownComputations.has(observer)) return false;
  if (bodies.has(observer)) return bodies.get(observer) === fn;
  const [body, computation] = (keys ??= findKeys());
  const running = (observer as unknown as Fields)[body] as (() => unknown) | undefined;
  const isBody =
    running === fn ||
    (isObject(argument)
      ? (argument[computation] as Fields | undefined)?.[body] === running
      : argument === undefined && running?.length === 1);
  if (isBody) bodies.set(observer, fn);
  return isBody;
};
