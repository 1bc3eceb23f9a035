import type { Seat } from "./seat.ts";

/** Who shows whose content. It costs by the seats that changed: the rest are never sorted again. */
export interface Arrangement<S> {
  dests: ReadonlySet<S>;
  /** The Sources in order. A change makes a new array. */
  sources: S[];
  /** Takes in seats that may have come, gone or changed their order. */
  update(changed: Iterable<S>, isPresent: (seat: S) => boolean): void;
  /** A Dest shows the Sources, and a member with no counterpart shows its own content. */
  select(seat: S): S[];
}

/** Seats that the server rendered come first, as in the document. The rest follow as they came. */
function bySeniority(a: Seat, b: Seat): number {
  const [first = "~", second = "~"] = [a.spot.rank, b.spot.rank];
  if (first === second) return a.arrival - b.arrival;
  return first < second ? -1 : 1;
}

// Two equal infinities give NaN, which is a tie too.
const byOrder = (a: Seat, b: Seat): number => a.order - b.order || bySeniority(a, b);

/** The Dest that shows recycled content. */
export const firstOf = <S extends Seat>(dests: S[]): S | undefined =>
  dests.reduce((first, dest) => (bySeniority(dest, first!) < 0 ? dest : first), dests[0]);

/** Merges two sorted lists, with a binary search for each of `added`. */
function merge<S extends Seat>(sorted: S[], added: S[]): S[] {
  const merged: S[] = [];
  let next = 0;
  for (const seat of added) {
    let [low, high] = [next, sorted.length];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (byOrder(sorted[middle]!, seat) < 0) low = middle + 1;
      else high = middle;
    }
    while (next < low) merged.push(sorted[next++]!);
    merged.push(seat);
  }
  return merged.concat(sorted.slice(next));
}

/** Makes an arrangement with no seats. */
export function createArrangement<S extends Seat>(): Arrangement<S> {
  const dests = new Set<S>();
  /** The order that each Source was sorted by. */
  const orders = new Map<S, number>();
  let firstDest: S | undefined;

  const arrangement: Arrangement<S> = {
    dests,
    sources: [],
    update(changed, isPresent) {
      const removed = new Set<S>();
      const added: S[] = [];
      for (const seat of changed) {
        const order = isPresent(seat) ? seat.order : undefined;
        if (seat.member.isDest) {
          if (order === undefined) dests.delete(seat);
          else dests.add(seat);
        } else if (order !== orders.get(seat)) {
          if (orders.delete(seat)) removed.add(seat);
          if (order === undefined) continue;
          orders.set(seat, order);
          added.push(seat);
        }
      }
      let { sources } = arrangement;
      if (removed.size) sources = sources.filter((seat) => !removed.has(seat));
      if (added.length) sources = merge(sources, added.sort(byOrder));
      arrangement.sources = sources;
      firstDest = firstOf([...dests]);
    },
    select(seat) {
      if (!seat.member.isDest) return firstDest ? [] : [seat];
      const { sources } = arrangement;
      const shown = seat === firstDest ? sources : sources.filter((each) => !each.member.recycled);
      return shown.length ? shown : [seat];
    },
  };
  return arrangement;
}
