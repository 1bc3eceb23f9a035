import type { View } from "#solid";

/** A component that has content for other places to show, and may show theirs. */
export interface Place {
  /** Builds a copy of the content with `provide`, which resolves it to one accessor. */
  render(): View;
  /** Whether the content sees this place's contexts, and not those of the place that shows it. */
  sameContext: boolean | undefined;
  /** Whether anything can ever show here. */
  hasOutlet: boolean;
}

/** Given the places in the order they came, tells whose content each one shows. */
export type Arrange<P> = <S extends { place: P }>(seats: S[]) => (seat: S) => S[];

/** Where places meet. */
export interface Stage<P> {
  /** Seats a place until the current owner goes, and returns what shows there. */
  add(place: P): View;
  /** Asks for a new arrangement. */
  refresh(): void;
}
