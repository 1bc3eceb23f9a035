import { createResource, sharedConfig } from "solid-js";
import { isServer } from "solid-js/web";

/**
 * What `createReactiveResource` returns: an accessor for the value, with the state of its request.
 *
 * @example
 * const nameOf = (user: ReactiveResource<User>) => (user.loading ? "…" : user()?.name);
 */
export interface ReactiveResource<T> {
  /** The answer. Suspends while there is none, and throws if the request failed. */
  (): T | undefined;
  /** Whether a request is under way. */
  readonly loading: boolean;
  /** Why the last request failed, if it did. */
  readonly error: unknown;
  /** The last answer. Only the first request suspends it. */
  readonly latest: T | undefined;
}

/** A resource whose fetcher is tracked. */
export function createTrackedResource<T>(fetcher: () => T | PromiseLike<T>): ReactiveResource<T> {
  // Internal: `renderToString` runs a resource's source but cannot wait, so nothing is fetched.
  if (isServer && !(sharedConfig.context as { async?: boolean } | undefined)?.async) {
    return createResource(fetcher as () => Promise<T>)[0];
  }
  // Only a source is tracked, so the request starts there. The box makes each one a change.
  const request = (): [T | Promise<T>] => {
    let answer: T | PromiseLike<T>;
    try {
      answer = fetcher();
    } catch (error) {
      answer = Promise.reject(error);
    }
    // Hydration drops the first request in favour of the server's answer.
    if (answer instanceof Promise) answer.catch(() => {});
    return [answer as T | Promise<T>];
  };
  return createResource(request, ([answer]) => answer)[0];
}
