import { loadServed, onCleanup, whenHydrated } from "@x/core";
import type { LiveSeat } from "./content.ts";

/** Whose content the server put in an outlet. */
interface ServedList {
  ids: string[];
  /** Those whose seats have yet to hydrate. */
  missing: Set<string>;
}

/** What keeps the server's HTML in each outlet until its content has hydrated. */
export interface ServedLists {
  /** Takes note of a new seat, under its owner. */
  add(seat: LiveSeat): void;
  /** Starts to hydrate content, once the Joint has made its children. */
  start(): void;
  /** Whether the outlet of `seat` must still show what the server put there. */
  holds(seat: LiveSeat): boolean;
}

/** `onRelease` is called when an outlet stops waiting for seats that never came. */
export function createServedLists(onRelease: (seat: LiveSeat) => void): ServedLists {
  const seatsById = new Map<string, LiveSeat>();
  const lists = new Map<LiveSeat, ServedList>();
  let hasStarted = false;

  const seatsOf = ({ ids }: ServedList): LiveSeat[] => ids.flatMap((id) => seatsById.get(id) ?? []);

  function hydrate(seat: LiveSeat, list: ServedList, ids: Iterable<string>): void {
    for (const id of ids) {
      const source = seatsById.get(id);
      if (!source || !list.missing.has(id)) continue;
      seat.outlet!.hydrate(source);
      list.missing.delete(id);
    }
    if (!list.missing.size) seat.outlet!.show(seatsOf(list));
  }

  return {
    add(seat) {
      const { id } = seat.spot;
      if (id === undefined) return;
      seatsById.set(id, seat);
      onCleanup(() => {
        seatsById.delete(id);
        lists.delete(seat);
      });

      for (const [other, list] of lists) {
        if (hasStarted && list.missing.has(id)) hydrate(other, list, [id]);
      }
      if (!seat.outlet) return;
      const ids = loadServed(seat.spot)!;
      const list = { ids, missing: new Set(ids) };
      lists.set(seat, list);
      if (hasStarted) hydrate(seat, list, ids);
      whenHydrated(() => lists.delete(seat) && onRelease(seat));
    },
    start() {
      hasStarted = true;
      for (const [seat, list] of [...lists]) hydrate(seat, list, list.ids);
    },
    holds(seat) {
      const list = lists.get(seat);
      if (!list) return false;
      if (list.missing.size || !seatsOf(list).every((source) => source.isLive())) return true;
      return !lists.delete(seat);
    },
  };
}
