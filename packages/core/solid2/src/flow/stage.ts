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
import { sameItems } from "../../../src/flow/same-items.ts";
import type { Arrange, Place, Stage } from "../../../src/flow/stage.types.ts";
import { isServer } from "../reactivity.ts";
import { adoptContexts } from "./adopt-contexts.ts";
import { whileLive } from "./lifecycle.ts";
import type { View } from "./view.ts";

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
