import { hasErrorBoundary } from "@x/core";
import type { Accessor, CopyPlan, Spot, View } from "@x/core";

/** A Dest or a Source, as its props describe it. A Dest's own content is its fallback. */
export interface Member {
  isDest: boolean;
  /** Whether anything can ever show where it stands. */
  hasOutlet: boolean;
  /** Whether the content sees this member's contexts, and not those of the one that shows it. */
  sameContext: boolean;
  /** Whether the content is built once, and moved. */
  recycled: boolean;
  order: Accessor<number>;
  /** Builds the content with `provide`. */
  render(): View;
}

/** A member of a Joint, and where it stands. */
export interface Seat {
  member: Member;
  spot: Spot;
  /** The last value of the member's `order`. */
  order: number;
  /** How many members mounted before it. */
  arrival: number;
}

/** What a Joint offers to the components in it. */
export interface Stage {
  /** Seats a member until the current owner goes, and returns what shows there. */
  add(member: Member): View;
  destCount: Accessor<number>;
  sourceCount: Accessor<number>;
}

/** How to build the content of `seat` for `outlet`. With `hasIds`, both sides build it alike. */
export function planCopy(seat: Seat, outlet: Seat, joint: Spot, hasIds: boolean): CopyPlan {
  const { sameContext, recycled, render } = seat.member;
  const [near, far] = sameContext ? [seat.spot, outlet.spot] : [outlet.spot, seat.spot];
  const isGuarded = (spot: Spot): boolean => hasErrorBoundary(spot.owner, joint.owner);
  // An error goes to a boundary inside the Joint if either end has one, so that the page stays up.
  const guard = recycled || isGuarded(near) || !isGuarded(far) ? near : far;
  const isAllAtOutlet = !recycled && near === outlet.spot && guard === near;
  return {
    render,
    id: hasIds ? `${outlet.spot.id}-${seat.spot.id}-` : undefined,
    owner: seat.spot.owner,
    shownAt: outlet.spot.owner,
    contextsOf: near.owner,
    errorsTo: isAllAtOutlet ? undefined : guard.owner,
  };
}

export const isSameList = (a: unknown[] | undefined, b: unknown[] | undefined): boolean =>
  a === b || (!!a && a.length === b?.length && a.every((item, index) => item === b[index]));
