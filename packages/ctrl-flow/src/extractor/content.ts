import { buildCopy, createMovableView, createObserver } from "@x/core";
import type { Accessor, Copy, Spot, View } from "@x/core";
import type { Outlet, Placeable } from "./outlet.ts";
import { planCopy } from "./seat.ts";
import type { Seat } from "./seat.ts";

/** A seat in the browser. */
export interface LiveSeat extends Seat {
  /** Whether it counts. A signal, so that a seat made in a transition counts in that alone. */
  isLive: Accessor<boolean>;
  /** Whether it is known to count outside transitions. */
  isCommitted?: boolean;
  isDisposed?: boolean;
  outlet?: Outlet<LiveSeat>;
  /** The copies of its content, which go with it. */
  copies: Set<Copy>;
  /** Renders its recycled content, which is its only copy. */
  place?(): View;
}

/** The content of `seat` for `outlet`, unless the seat has gone and the outlet has yet to hear. */
export function getContent(
  seat: LiveSeat,
  outlet: LiveSeat,
  joint: Spot,
  isHydrating: boolean,
): Placeable | undefined {
  if (seat.isDisposed) return;
  const { copies, place } = seat;
  const [recycled] = place ? copies : [];
  const copy = recycled ?? buildCopy(planCopy(seat, outlet, joint, isHydrating));
  copies.add(copy);
  if (place) return { view: copy.view, place, dispose() {} };
  return { view: copy.view, dispose: () => copies.delete(copy) && copy.dispose() };
}

/** Makes a Source's content one that moves. `dests` are those of its Joint. */
export function recycle(seat: LiveSeat, joint: Spot, dests: Set<LiveSeat>): void {
  const { hasOutlet } = seat.member;
  seat.place = createMovableView(
    () => [...seat.copies][0]?.view,
    () => !seat.isDisposed && (hasOutlet || dests.size > 1),
  );
  // Built and read here, it is among what a loading boundary around the Source waits for.
  if (seat.spot.id === undefined && (hasOutlet || dests.size)) {
    const { view } = getContent(seat, seat, joint, false)!;
    createObserver(view as unknown as Accessor<unknown>);
  }
}
