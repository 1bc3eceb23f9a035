import { createTrackedResource } from "@x/core";
import type { ReactiveResource } from "@x/core";

export type { ReactiveResource };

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
