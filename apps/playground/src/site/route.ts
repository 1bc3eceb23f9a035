import { createSignal } from "solid-js";

/** An address is `#/page/demo?code=…`. It lives in the hash, so that any static host serves it. */
export interface Route {
  page: string;
  demo?: string;
  code?: string;
}

function current(): Route {
  const [path = "", query] = location.hash.replace(/^#\/?/, "").split("?");
  const [page = "", demo] = path.split("/");
  return { page, demo, code: new URLSearchParams(query).get("code") ?? undefined };
}

const [route, setRoute] = createSignal(current());
addEventListener("hashchange", () => setRoute(current()));

export { route };

export function href({ page, demo, code }: Route): string {
  return `#/${page}${demo ? `/${demo}` : ""}${code ? `?code=${code}` : ""}`;
}

/** Changes the address without adding a step to the history. */
export function replaceRoute(next: Route): void {
  history.replaceState(null, "", href(next));
  setRoute(next);
}
