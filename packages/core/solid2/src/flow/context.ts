import {
  children,
  createContext as createSolidContext,
  createMemo,
  createRoot,
  getOwner,
  runWithOwner,
  useContext as useSolidContext,
} from "solid-js";
import type { Context, Owner } from "solid-js";
import type { View } from "./view.ts";

export type { Context } from "solid-js";

export const createContext = <T>(defaultValue: T, name?: string): Context<T> =>
  createSolidContext(defaultValue, { name });

/** Solid's own throws where there is no owner. */
export const useContext = <T>(context: Context<T>): T =>
  getOwner() ? useSolidContext(context) : (context.defaultValue as T);

/** Renders under a provider of `context`. */
export function provide<T>(context: Context<T>, value: T, render: () => View): View {
  const provider = context({
    value,
    get children() {
      return render();
    },
  });
  // A provider is lazy. The memo builds it now, and keeps it while nothing else reads it.
  return createMemo(provider as unknown as () => View) as unknown as View;
}

type Fields = Record<string, Record<symbol, unknown> | undefined>;
let contextsField: string | undefined;

// Internal: an owner holds its contexts in one field, which each of Solid's builds names
// differently. So this provides a context, and looks where it went.
function findContextsField(): string {
  const probe = createSolidContext(false);
  let field: string;
  runWithOwner(null, () =>
    createRoot((dispose) => {
      provide(probe, true, () => {
        const owner = getOwner() as unknown as Fields;
        field = Object.keys(owner).find((key) => owner[key]?.[probe.id])!;
        return null;
      });
      dispose();
    }),
  );
  return field!;
}

/** Renders under the current owner, but with the contexts of `source`. */
export function withContextsOf(source: Owner | null, render: () => View): View {
  const field = (contextsField ??= findContextsField());
  // `runWithOwner` would hand over disposal and update order along with the contexts.
  return createRoot(() => {
    (getOwner() as unknown as Fields)[field] = (source as unknown as Fields | null)?.[field] ?? {};
    return createMemo(children(render)) as unknown as View;
  });
}
