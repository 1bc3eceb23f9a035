// A Joint on the server, which renders in one pass, though a Dest may come before its Sources. So
// each outlet is rendered as a pair of markers, which are filled when the Joint's children are done.
import { atSpot, createObserver, getServerResponse, onCleanup } from "@x/core";
import type { ServerCopy, ServerResponse, Spot, View } from "@x/core";
import { createArrangement } from "../arrange.ts";
import { isSameList, planCopy } from "../seat.ts";
import type { Member, Seat, Stage } from "../seat.ts";
import { pageOf } from "./page.ts";

/** The browser starts from these counts too. */
const counts = { destCount: () => 0, sourceCount: () => 0 };

/** Renders the children of a Joint. */
export function renderServerStage(joint: Spot, render: (stage: Stage) => View): View {
  const response = getServerResponse();
  if (!response) return render({ ...counts, add: (member) => member.hasOutlet && member.render() });

  const page = pageOf(response);
  const seats = new Set<Seat>();
  const gone = new Set<Seat>();
  const arrangement = createArrangement();
  const isPresent = (seat: Seat): boolean =>
    !gone.has(seat) && !response.isHidden(seat.spot, joint);
  let isRendered = false;
  let revision: number | undefined;

  function select(seat: Seat): Seat[] | undefined {
    if (!isRendered) return;
    // Any seat may have changed, as its boundary does not tell it.
    if (revision !== page.revision) arrangement.update(seats, isPresent);
    revision = page.revision;
    return arrangement.select(seat);
  }

  function add(member: Member, spot: Spot): View {
    const seat: Seat = { member, spot, order: 0, arrival: 0 };
    seats.add(seat);
    createObserver(() => {
      seat.order = member.order();
      page.touch();
    });
    onCleanup(() => {
      gone.add(seat);
      page.touch();
    });
    return member.hasOutlet && renderOutlet(response!, joint, seat, () => select(seat));
  }

  return response.capture(
    () => render({ ...counts, add: (member) => atSpot((spot) => add(member, spot)) }),
    (html) => {
      isRendered = true;
      return page.fill(html);
    },
  );
}

function renderOutlet(
  response: ServerResponse,
  joint: Spot,
  outlet: Seat,
  select: () => Seat[] | undefined,
): View {
  const page = pageOf(response);
  const copies = new Map<Seat, ServerCopy>();
  let printed: Seat[] | undefined;
  let served: string[] | undefined;

  function onLate(): void {
    printed = undefined;
    page.touch();
  }

  function copyOf(seat: Seat): ServerCopy {
    const copy =
      copies.get(seat) ??
      response.renderCopy(planCopy(seat, outlet, joint, true), outlet.spot, onLate);
    copies.set(seat, copy);
    return copy;
  }

  function print(): string | undefined {
    const seats = select();
    if (!seats) return;
    printed = seats;
    const kept = new Set(seats);
    for (const [seat, copy] of copies) if (!kept.has(seat) && copies.delete(seat)) copy.dispose();

    const ready = seats.filter((seat) => copyOf(seat).html !== undefined);
    const ids = ready.map((seat) => seat.spot.id!);
    if (!isSameList(served, ids)) response.serve(outlet.spot, ids);
    served = ids;
    return ready.map((seat) => copyOf(seat).html).join("");
  }

  const isStale = (): boolean => !printed || !isSameList(printed, select() ?? printed);
  const [markers, remove] = page.add({ print, isStale }, outlet.spot.id!);
  onCleanup(() => {
    remove();
    copies.forEach((copy) => copy.dispose());
  });
  return response.fromHtml(markers);
}
