import type { Seat } from "./seat.ts";

/** A Source with the order that it was sorted by. */
type Entry<S> = { seat: S; order: number };

/** Seats that the server rendered come first, as in the document. The rest follow as they came. */
function bySeniority(a: Seat, b: Seat): number {
  const [first = "~", second = "~"] = [a.spot.rank, b.spot.rank];
  if (first === second) return a.arrival - b.arrival;
  return first < second ? -1 : 1;
}

// Two equal infinities give NaN, which is a tie too.
const byOrder = (a: Entry<Seat>, b: Entry<Seat>): number =>
  a.order - b.order || bySeniority(a.seat, b.seat);

function merge<S extends Seat>(first: Entry<S>[], second: Entry<S>[]): Entry<S>[] {
  const merged: Entry<S>[] = [];
  let next = 0;
  for (const entry of first) {
    while (next < second.length && byOrder(second[next]!, entry) < 0) merged.push(second[next++]!);
    merged.push(entry);
  }
  return merged.concat(second.slice(next));
}

/** The Dest that shows recycled content. */
export const firstOf = <S extends Seat>(dests: S[]): S | undefined =>
  dests.reduce((first, dest) => (bySeniority(dest, first!) < 0 ? dest : first), dests[0]);

/**
 * Returns a function that is given the seats, and tells whose content each one shows. A Dest shows
 * the Sources in order, and a member with no counterpart shows its own content. It remembers the
 * last order, and sorts only the Sources that are new or whose `order` changed.
 */
export function createArranger<S extends Seat>(): (seats: S[]) => (seat: S) => S[] {
  let sorted: Entry<S>[] = [];
  return (seats) => {
    const unsorted = new Set(seats.filter((seat) => !seat.member.isDest));
    const kept = sorted.filter(({ seat, order }) => seat.order === order && unsorted.delete(seat));
    const added = Array.from(unsorted, (seat) => ({ seat, order: seat.order }));
    sorted = merge(kept, added.sort(byOrder));

    const sources = sorted.map(({ seat }) => seat);
    const firstDest = firstOf(seats.filter((seat) => seat.member.isDest));
    return (seat) => {
      if (!seat.member.isDest) return firstDest ? [] : [seat];
      const shown = seat === firstDest ? sources : sources.filter((each) => !each.member.recycled);
      return shown.length ? shown : [seat];
    };
  };
}
