import type { Arrange, Place } from "@x/core";

/** A Dest or a Source. A Dest's own content is its fallback. */
export interface Member extends Place {
  isDest: boolean;
  order: number;
}

/** Each Dest shows the Sources in order. A member with no counterpart shows its own content. */
export const arrange: Arrange<Member> = (seats) => {
  const sources = seats.filter((seat) => !seat.place.isDest);
  const hasDest = sources.length < seats.length;
  // The sort is stable, and takes the NaN between two infinities for a tie.
  sources.sort((a, b) => a.place.order - b.place.order);
  return (seat) => {
    if (seat.place.isDest) return sources.length ? sources : [seat];
    return hasDest ? [] : [seat];
  };
};
