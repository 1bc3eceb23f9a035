import { createContext, createMemo, createRoot, getOwner, runWithOwner } from "solid-js";
import type { Owner } from "solid-js";

type Fields = Record<string, Record<symbol, unknown> | undefined>;
let contextsField: string | undefined;

// Internal: an owner holds its contexts in one field, which each of Solid's builds names
// differently. So this provides a context, and looks where it went.
function findContextsField(): string {
  const probe = createContext(false);
  let field: string;
  const props = {
    value: true,
    get children() {
      const owner = getOwner() as unknown as Fields;
      field = Object.keys(owner).find((key) => owner[key]?.[probe.id])!;
      return null;
    },
  };
  runWithOwner(null, () =>
    createRoot((dispose) => {
      createMemo(probe(props) as unknown as () => null);
      dispose();
    }),
  );
  return field!;
}

/** Gives the current owner, which must be new, the contexts of `source`. */
export function adoptContexts(source: Owner | null): void {
  const field = (contextsField ??= findContextsField());
  // `runWithOwner` would hand over disposal and update order along with the contexts.
  (getOwner() as unknown as Fields)[field] = (source as unknown as Fields | null)?.[field] ?? {};
}
