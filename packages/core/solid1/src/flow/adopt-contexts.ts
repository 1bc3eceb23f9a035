// Internal: an owner's contexts, with the error handlers among them. `runWithOwner` would hand over
// disposal and update order too, and nothing public tells whether a boundary is there.
import { catchError, createRoot, getOwner } from "solid-js";
import type { Owner } from "solid-js";
import { isServer } from "solid-js/web";

type Handlers = ((error: unknown) => void)[] | undefined;
let handlersKey: symbol | undefined;

/** The key of the one context that `catchError` sets. */
function getHandlersKey(): symbol {
  const readKey = (): symbol => Object.getOwnPropertySymbols(getOwner()!.context)[0]!;
  return (handlersKey ??= createRoot((dispose) => {
    const key = catchError(readKey, () => {})!;
    dispose();
    return key;
  }, null));
}

const handlersOf = (owner: Owner | null): Handlers => owner?.context?.[getHandlersKey()];

/** Gives the current owner, which must be new, the contexts of `source`. */
export function adoptContexts(source: Owner | null, overrides?: object): void {
  getOwner()!.context = overrides ? { ...source?.context, ...overrides } : source?.context;
}

/** The overrides that send errors to the boundary around `owner`. */
export const errorBoundaryOf = (owner: Owner | null): object => ({
  [getHandlersKey()]: handlersOf(owner),
});

/** Whether an error boundary stands between `inner` and `outer`, which holds it. */
export function hasErrorBoundary(inner: Owner | null, outer: Owner | null): boolean {
  let handlers = handlersOf(inner);
  // The server's `Suspense` has a handler too, which only passes errors on.
  while (isServer && inner && inner !== outer && handlers?.[0]?.name === "suspenseError") {
    inner = inner.owner;
    handlers = handlersOf(inner);
  }
  return handlers !== handlersOf(outer);
}
