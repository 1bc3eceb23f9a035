// Internal: an owner's contexts, with the nearest boundary among them. `runWithOwner` would hand
// over disposal and update order too, and nothing public tells whether a boundary is there. Each of
// Solid's builds names these fields differently, so they are found by looking at small samples.
import {
  createContext,
  createMemo,
  createRoot,
  Errored,
  getOwner,
  Loading,
  runWithOwner,
} from "solid-js";
import type { Element, Owner } from "solid-js";
import { isServer } from "../reactivity.ts";

type Fields = { [key: string | symbol]: Fields | undefined };
type Parent = (props: { children: Element; fallback: null; value: true }) => Element;

/** An owner under `parents`, each inside the last, as `inspect` sees it. */
function sample<T>(parents: Parent[], inspect: (owner: Fields) => T): T {
  let result!: T;
  const nest = ([parent, ...rest]: Parent[]): Element => {
    if (!parent) return void (result = inspect(getOwner() as unknown as Fields));
    return parent({
      fallback: null,
      value: true,
      get children() {
        return nest(rest);
      },
    });
  };
  createRoot(
    (dispose) => {
      createMemo(nest(parents) as unknown as () => Element);
      dispose();
    },
    // With an id of its own, it takes none from the page.
    { id: "sample" },
  );
  return result;
}

let contextsField: string | undefined;

function getContextsField(): string {
  if (contextsField) return contextsField;
  const context = createContext(false);
  return (contextsField = sample([context], (owner) =>
    Object.keys(owner).find((field) => owner[field]?.[context.id])!,
  ));
}

const contextsOf = (owner: Owner | Fields | null): Fields =>
  (owner as Fields | null)?.[getContextsField()] ?? {};

/** Gives the current owner, which must be new, the contexts of `source`. */
export function adoptContexts(source: Owner | null): void {
  (getOwner() as unknown as Fields)[getContextsField()] = contextsOf(source);
}

type FindBoundary = (owner: Owner | null, kind: "errored" | "loading") => unknown;
let finder: FindBoundary | undefined;

/** Learns how boundaries link to their parents, and how the two kinds differ. */
function createBoundaryFinder(): FindBoundary {
  const outer = contextsOf(getOwner());
  return sample([Errored, Loading], (owner) => {
    const contexts = contextsOf(owner);
    const isNew = (key: symbol): boolean => !!contexts[key] && contexts[key] !== outer[key];
    const key = Object.getOwnPropertySymbols(contexts).find(isNew)!;
    const loading = contexts[key]!;
    const fields = Object.keys(loading);
    const kindField = fields.find((field) => typeof loading[field] === "number")!;
    const parentField = fields.find((field) => loading[field]?.[kindField])!;
    const kinds = { loading: loading[kindField], errored: loading[parentField]![kindField] };
    return (owner, kind) => {
      let boundary = contextsOf(owner)[key];
      while (boundary && boundary[kindField] !== kinds[kind]) boundary = boundary[parentField];
      return boundary;
    };
  });
}

/** The nearest boundary of a kind around `owner`, in the browser. */
export const findBoundary: FindBoundary = (owner, kind) =>
  (finder ??= runWithOwner(owner, createBoundaryFinder))(owner, kind);

/** Whether an error boundary stands between `inner` and `outer`, which holds it. */
export function hasErrorBoundary(inner: Owner | null, outer: Owner | null): boolean {
  // The server leaves content that fails to the browser, so no boundary there gets its error.
  return !isServer && findBoundary(inner, "errored") !== findBoundary(outer, "errored");
}
