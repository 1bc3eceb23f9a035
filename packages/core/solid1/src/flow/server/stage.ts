// The server renders in one pass, and a place may show content that is declared further down. So
// each outlet is rendered as a pair of markers, which are filled when the stage's children are done.
import { getOwner, onCleanup, sharedConfig } from "solid-js";
import type { Owner } from "solid-js";
import { sameItems } from "../../../../src/flow/same-items.ts";
import type { Arrange, Place, Stage } from "../../../../src/flow/stage.types.ts";
import { byId } from "../by-id.ts";
import type { View } from "../view.ts";
import { renderCopy } from "./copy.ts";
import type { Copy } from "./copy.ts";
import { createPage } from "./page.ts";
import type { Page } from "./page.ts";
import {
  fromHtml,
  getRenderContext,
  isSuspended,
  toHtml,
  withRenderContext,
} from "./render-context.ts";
import type { RenderContext } from "./render-context.ts";

interface Seat<P> {
  place: P;
  owner: Owner | null;
  id: string;
  context: RenderContext;
}

export function createServerStage<P extends Place>(
  arrange: Arrange<P>,
  render: (stage: Stage<P>) => View,
): View {
  const outer = getRenderContext();
  if (!outer) {
    throw new Error(
      "A Joint on the server needs a render. Call it in renderToString or renderToStream.",
    );
  }
  const page = outer.page ?? createPage(outer);
  const seats = new Set<Seat<P>>();
  let rendered = false;
  let arranged: { revision: number; select: (seat: Seat<P>) => Seat<P>[] } | undefined;

  function select(seat: Seat<P>): Seat<P>[] | undefined {
    if (!rendered) return;
    if (arranged?.revision !== page.revision) {
      const visible = [...seats].filter(({ id }) => !isSuspended(outer!, id, outer!.id));
      arranged = { revision: page.revision, select: arrange(visible.sort(byId)) };
    }
    return arranged.select(seat);
  }

  function add(place: P): View {
    const id = sharedConfig.getNextContextId();
    const seat = { place, owner: getOwner(), id, context: getRenderContext()! };
    seats.add(seat);
    page.touch();
    onCleanup(() => {
      seats.delete(seat);
      page.touch();
    });
    return place.hasOutlet && createOutlet(page, seat, () => select(seat));
  }

  const context = outer.page ? outer : page.context;
  const draft = withRenderContext(context, () => toHtml(render({ add, refresh: page.touch })));
  outer.count = context.count;
  rendered = true;
  const html = withRenderContext(context, () => page.fill(draft));
  if (!outer.page) page.returned = true;
  return fromHtml(html);
}

function createOutlet<P extends Place>(
  page: Page,
  outlet: Seat<P>,
  select: () => Seat<P>[] | undefined,
): View {
  const copies = new Map<Seat<P>, Copy>();
  let printed: Seat<P>[] | undefined;
  let served: string[] | undefined;

  function copyOf(seat: Seat<P>): Copy {
    let copy = copies.get(seat);
    if (!copy) {
      const { owner } = seat.place.sameContext ? seat : outlet;
      // Ids that start with both places' own do not depend on when the copy is built.
      const context = { ...outlet.context, id: outlet.id + seat.id, count: 0 };
      copy = renderCopy(seat.place.render, owner, context, () => {
        printed = undefined;
        page.touch();
      });
      copies.set(seat, copy);
    }
    return copy;
  }

  function print(): string | undefined {
    const seats = select();
    if (!seats) return;
    const kept = new Set((printed = seats));
    for (const [seat, copy] of copies) if (!kept.has(seat) && copies.delete(seat)) copy.dispose();

    const ready = seats.filter((seat) => copyOf(seat).html !== undefined);
    const ids = ready.map((seat) => seat.id);
    if (!served || !sameItems(served, ids)) {
      withRenderContext(outlet.context, () => outlet.context.serialize(outlet.id, (served = ids)));
    }
    return ready.map((seat) => copyOf(seat).html).join("");
  }

  const [view, remove] = page.add({
    print,
    isStale: () => !printed || !sameItems(printed, select() ?? printed),
  });
  onCleanup(() => {
    remove();
    copies.forEach((copy) => copy.dispose());
  });
  return view;
}
