import { createSignal } from "solid-js";
import type { Major } from "../solid.ts";

/**
 * An address is `#/page/item/anchor?code=…&solid=…`. It lives in the hash, so that any static host
 * serves it.
 */
export interface Route {
  page: string;
  /** A demo, an example, or a page of the manual. */
  item?: string;
  anchor?: string;
  code?: string;
  major?: Major;
}

function current(): Route {
  const [path = "", search] = location.hash.replace(/^#\/?/, "").split("?");
  const [page = "", item, anchor] = path.split("/");
  const query = new URLSearchParams(search);
  const major = (["solid1", "solid2"] as const).find((one) => one === `solid${query.get("solid")}`);
  return { page, item, anchor, code: query.get("code") ?? undefined, major };
}

const [route, setRoute] = createSignal(current());
addEventListener("hashchange", () => setRoute(current()));

export { route };

export function href({ page, item, anchor, code, major }: Route): string {
  const path = [page, item, anchor].filter(Boolean).join("/");
  const query = [code && `code=${code}`, major && `solid=${major.at(-1)}`]
    .filter(Boolean)
    .join("&");
  return `#/${path}${query && `?${query}`}`;
}

/** Changes the address without adding a step to the history. */
export function replaceRoute(next: Route): void {
  history.replaceState(null, "", href(next));
  setRoute(next);
}
