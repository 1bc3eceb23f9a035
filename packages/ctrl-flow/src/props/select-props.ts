import { $PROXY } from "@x/core";

/** A live, read-only view of the props that `includes` accepts, with their values from `read`. */
export function selectProps(
  props: object,
  includes: (key: string) => boolean,
  read: (key: string) => unknown,
): object {
  // Symbols stay behind: through them Solid would find the original, and read past this view.
  const offers = (key: string | symbol): key is string => typeof key === "string" && includes(key);
  const refuse = (_: object, key: string | symbol): never => {
    throw new TypeError(`Cannot change the prop "${String(key)}". Change what the parent passes.`);
  };
  return new Proxy(
    {},
    {
      // `$PROXY` tells Solid's spread and prop helpers that the keys can change.
      get: (_, key, view) => (key === $PROXY ? view : offers(key) ? read(key) : undefined),
      has: (_, key) => key === $PROXY || (offers(key) && key in props),
      ownKeys: () => Object.keys(props).filter(includes),
      getOwnPropertyDescriptor: (_, key) =>
        offers(key) && key in props
          ? { configurable: true, enumerable: true, get: () => read(key) }
          : undefined,
      set: refuse,
      deleteProperty: refuse,
    },
  );
}
