import { createResource } from "solid-js";
import type { Resource } from "solid-js";
import { isServer } from "solid-js/web";
import { getRenderContext } from "./server/render-context.ts";

/** A resource whose fetcher is tracked. */
export function createTrackedResource<T>(fetcher: () => T | PromiseLike<T>): Resource<T> {
  // `renderToString` runs a resource's source but cannot wait, so nothing is fetched.
  if (isServer && !getRenderContext()?.async) {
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
  const [resource] = createResource(request, ([answer]) => answer);
  return isServer ? suspendOnLoading(resource) : resource;
}

/** On the server of older versions, `loading` is a plain field, so no boundary waits for its reader. */
function suspendOnLoading<T>(resource: Resource<T>): Resource<T> {
  if (Object.getOwnPropertyDescriptor(resource, "loading")?.get) return resource;
  return new Proxy(resource, {
    get(_, key) {
      if (key === "loading") resource();
      return Reflect.get(resource, key);
    },
  });
}
