import { createTrackedResource } from "@x/core";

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

/**
 * A resource that fetches again when a signal read by `fetcher` before its first `await` changes.
 * A late answer never overwrites a newer one.
 *
 * @example
 * const user = createReactiveResource(async () => (await fetch(`/users/${id()}`)).json());
 * <p aria-busy={user.loading ? "true" : "false"}>{user()?.name}</p>
 */
export const createReactiveResource: <T>(fetcher: () => T | PromiseLike<T>) => ReactiveResource<T> =
  createTrackedResource;
