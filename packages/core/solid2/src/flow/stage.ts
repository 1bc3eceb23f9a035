import {
  createEffect,
  createRoot,
  createSignal,
  getOwner,
  isDisposed,
  isHydrating,
  mapArray,
  onCleanup,
  runWithOwner,
} from "solid-js";
import type { Owner } from "solid-js";
import { isServer } from "../reactivity.ts";
import { adoptContexts } from "./adopt-contexts.ts";
import { whileLive } from "./lifecycle.ts";
import type { View } from "./view.ts";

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

interface Seat<P> {
  place: P;
  /** Owns the copies of the content. */
  owner: Owner;
  /** Sets what shows here. */
  show?(seats: Seat<P>[]): void;
}

/** Renders children that can show each other's content, as `arrange` decides. */
export function createStage<P extends Place>(
  arrange: Arrange<P>,
  render: (stage: Stage<P>) => View,
): View {
  const seats = new Set<Seat<P>>();
  const [track, refresh] = createSignal(undefined, { equals: false, ownedWrite: true });

  createEffect(track, () => {
    const select = arrange([...seats]);
    for (const seat of seats) seat.show?.(select(seat));
  });

  const add = (place: P): View => {
    const seat: Seat<P> = { place, owner: createRoot(() => getOwner()!) };
    whileLive(() => {
      seats.add(seat);
      refresh();
      return () => {
        seats.delete(seat);
        refresh();
      };
    });
    if (!place.hasOutlet) return;
    // Solid cannot change HTML that it has rendered, so the server and hydration show what the
    // place would show on an empty stage.
    return createOutlet(seat, isServer || isHydrating() ? arrange<Seat<P>>([])(seat) : []);
  };

  return render({ add, refresh });
}

const sameItems = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

function createOutlet<P extends Place>(outlet: Seat<P>, initial: Seat<P>[]): View {
  const [shown, show] = createSignal<Seat<P>[]>(initial, { equals: sameItems, ownedWrite: true });
  outlet.show = show;
  return mapArray(shown, (seat) => createCopy(seat, outlet)) as unknown as View;
}

/** A copy stands under its content's place, so a `Show` around that place stops it in time. */
function createCopy<P extends Place>(seat: Seat<P>, outlet: Seat<P>): View {
  if (isDisposed(seat.owner)) return;
  const [copy, dispose] = runWithOwner(seat.owner, () =>
    createRoot((dispose) => {
      adoptContexts((seat.place.sameContext ? seat : outlet).owner);
      return [seat.place.render(), dispose] as const;
    }),
  );
  onCleanup(dispose);
  return copy;
}
