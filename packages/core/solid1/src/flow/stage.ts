import {
  batch,
  createComputed,
  createMemo,
  createRoot,
  createSignal,
  getOwner,
  mapArray,
  onCleanup,
  sharedConfig,
} from "solid-js";
import type { Accessor, Owner } from "solid-js";
import { isServer } from "solid-js/web";
import { sameItems } from "../../../src/flow/same-items.ts";
import type { Arrange, Place, Stage } from "../../../src/flow/stage.types.ts";
import { adoptContexts } from "./adopt-contexts.ts";
import { byId } from "./by-id.ts";
import { whileLive } from "./lifecycle.ts";
import { createServerStage } from "./server/stage.ts";
import { createView } from "./view.ts";
import type { View } from "./view.ts";

interface Seat<P> {
  place: P;
  owner: Owner | null;
  /** The hydration id, or "~", which sorts after all of them. */
  id: string;
  /** Set until the seat is hydrated: the ids of the seats whose content the server put here. */
  served?: string[];
  /** Disposes each copy of the content. */
  copies: Set<() => void>;
  /** Sets what shows here. A gap is served content whose place has yet to be created. */
  show?(seats: (Seat<P> | undefined)[]): void;
}

/** Renders children that can show each other's content, as `arrange` decides. */
export function createStage<P extends Place>(
  arrange: Arrange<P>,
  render: (stage: Stage<P>) => View,
): View {
  if (isServer) return createServerStage(arrange, render);

  const seats = new Set<Seat<P>>();
  const [track, refresh] = createSignal(undefined, { equals: false });

  const add = (place: P): View => {
    const seat: Seat<P> = { place, owner: getOwner(), id: "~", copies: new Set() };
    // Internal: the server's stage takes the same id, and serialises its list under it.
    if (sharedConfig.context) {
      seat.id = sharedConfig.getNextContextId();
      seat.served = sharedConfig.load!(seat.id) ?? [];
    }
    const view = place.hasOutlet && createOutlet(seat);
    seats.add(seat);
    refresh();
    whileLive(() => {
      if (seat.served) refresh((seat.served = undefined));
      return () => {};
    });
    onCleanup(() => {
      seats.delete(seat);
      seat.copies.forEach((dispose) => dispose());
      refresh();
    });
    return view;
  };

  const view = render({ add, refresh });
  // Made after the children, so it arranges once when they mount and is disposed before they are.
  // In between it waits its turn in each update: nothing is built for a passing state.
  createComputed(() => {
    track();
    const all = [...seats].sort(byId);
    const select = arrange(all.filter((seat) => !seat.served));
    const withId = new Map(all.map((seat) => [seat.id, seat]));
    batch(() => {
      for (const seat of all) seat.show?.(seat.served?.map((id) => withId.get(id)) ?? select(seat));
    });
  });
  return view;
}

function createOutlet<P extends Place>(outlet: Seat<P>): View {
  const [shown, show] = createSignal<(Seat<P> | undefined)[]>(outlet.served ? [undefined] : [], {
    equals: sameItems,
  });
  const copies = createMemo(mapArray(shown, (seat) => seat && createCopy(seat, outlet)));
  outlet.show = show;
  // Hydration leaves the server's nodes alone when it is given a string.
  return createView(() => (shown().includes(undefined) ? "" : (copies() as View)));
}

/**
 * A copy stands under the owner of its content's place, so Solid runs a `Show` around that place
 * before anything in the copy. A memo would let readers pull it out of turn, hence the signal.
 */
function createCopy<P extends Place>(seat: Seat<P>, outlet: Seat<P>): Accessor<View> {
  const [copy, setCopy] = createSignal<View>();
  // Internal: ids that start with both places' own do not depend on when the copy is built.
  const { context } = sharedConfig;
  sharedConfig.context = context &&
    outlet.served && { ...context, id: outlet.id + seat.id + 0, count: 0 };
  try {
    const dispose = createRoot((dispose) => {
      adoptContexts((seat.place.sameContext ? seat : outlet).owner);
      const view = seat.place.render() as unknown as Accessor<View>;
      createComputed(() => setCopy(view()));
      return dispose;
    }, seat.owner);
    seat.copies.add(dispose);
    onCleanup(() => {
      seat.copies.delete(dispose);
      dispose();
    });
  } finally {
    sharedConfig.context = context;
  }
  return copy;
}
