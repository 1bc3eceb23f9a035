import { createLens } from "./create-lens.ts";
import type { AnyPath, Checked, LensSource, ValueAt } from "./lens.types.ts";
import type { Equals } from "./ref.types.ts";

/** One selector, as written: a path, or a path with `equals`. */
type Selector<T, Path> =
  Checked<T, Path> | { path: Checked<T, Path>; equals?: Equals<NoInfer<ValueAt<T, Path>>> };

/**
 * An object whose properties read and write parts of `source`, each through a lens.
 *
 * @example
 * const user = createStoreRef({ address: { city: "Oslo" } });
 * const fields = createSelectors(user, { city: "address.city" });
 * fields.city = "Bergen";
 */
export function createSelectors<T, const Paths extends Record<string, AnyPath>>(
  source: LensSource<T>,
  selectors: { [Name in keyof Paths]: Selector<T, Paths[Name]> },
): { -readonly [Name in keyof Paths]: ValueAt<T, Paths[Name]> };
export function createSelectors(source: LensSource<unknown>, selectors: object): object {
  const selected = {};
  for (const [name, selector] of Object.entries(selectors)) {
    const { path = selector, equals } = selector ?? {};
    const lens = createLens(source, path as never, { equals });
    Object.defineProperty(selected, name, {
      enumerable: true,
      get: lens.signal,
      set: (value) => lens.set(value as never),
    });
  }
  return selected;
}
