import {
  afterUpdate,
  createCell,
  createMountPoint,
  createView,
  elementsOf,
  mapArray,
  onCleanup,
  onCommittedCleanup,
  saveFocus,
  saveScroll,
  saveSelection,
} from "@x/core";
import type { Accessor, Copy, View } from "@x/core";
import { isSameList } from "./seat.ts";

/** A Dest, or an `inPlace` Source, as a place in the browser where content shows. */
export interface Outlet<S> {
  view: View;
  /** Sets whose content shows. */
  show(seats: S[]): void;
  /** Builds a seat's content on the server's elements. `show` then takes it or drops it. */
  hydrate(seat: S): void;
  /** Builds a seat's content ahead of `show`, if effects that need it would run before that. */
  preview(seat: S): void;
}

/** A copy of some content, and a way to render it if that is more than its view. */
export type Placeable = Copy & { place?(): View };

/** Makes an outlet, which asks `build` for the content of each seat that it shows. */
export function createOutlet<S>(
  build: (seat: S, hydrates: boolean) => Placeable | undefined,
): Outlet<S> {
  const mountPoint = createMountPoint();
  const [shown, setShown] = createCell<S[] | undefined>(undefined, { equals: isSameList });
  const prepared = new Map<S, Placeable | undefined>();
  const copies = new Map<S, Copy | undefined>();
  const elementsFor = (seats: S[]): Element[] =>
    elementsOf(seats.map((seat) => copies.get(seat)?.view));
  /** The list that was last asked for, and the last that has had its rows made. */
  let latest: S[] = [];
  let shownLast: S[] = [];
  let previewed: Element[] = [];
  let restorers: (() => void)[] = [];

  const rows = mapArray(shown, (seat: S) => {
    const copy = prepared.has(seat) ? prepared.get(seat) : build(seat, false);
    prepared.delete(seat);
    copies.set(seat, copy);
    onCleanup(() => {
      if (copies.get(seat) === copy) copies.delete(seat);
      copy?.dispose();
    });
    return copy?.place ? copy.place() : copy?.view;
  });

  const view = createView(() => {
    const seats = shown();
    shownLast = seats ?? [];
    onCommittedCleanup(() => {
      const moved = elementsFor(findMoved(seats ?? [], latest));
      restorers = [saveFocus(previewed), saveSelection(moved), saveScroll(moved)];
    });
    return mountPoint.render(seats && (rows() as View));
  });

  afterUpdate(view as unknown as Accessor<unknown>, () => {
    const seats = shown();
    if (!seats) return;
    restorers.forEach((restore) => restore());
    [restorers, previewed] = [[], []];
    mountPoint.placed(() => elementsFor(seats));
  });

  onCleanup(() => prepared.forEach((copy) => copy?.dispose()));

  function prepare(seat: S, hydrates: boolean): Copy | undefined {
    if (!prepared.has(seat)) prepared.set(seat, build(seat, hydrates));
    return prepared.get(seat);
  }

  return {
    view,
    show(seats) {
      // Only what is new in the list can have been prepared for it.
      const wanted = new Set(prepared.size ? trimEnds(seats, shownLast) : []);
      for (const [seat, copy] of prepared) {
        if (!wanted.has(seat) && prepared.delete(seat)) copy?.dispose();
      }
      latest = seats;
      setShown(seats);
    },
    hydrate: (seat) => void prepare(seat, true),
    preview: (seat) =>
      mountPoint.preview(() => {
        const elements = elementsOf(prepare(seat, false)?.view);
        for (const element of elements) previewed.push(element);
        return elements;
      }),
  };
}

/** The part of `list` that is left without the start and the end that it shares with `other`. */
function trimEnds<T>(list: T[], other: T[]): T[] {
  const shorter = Math.min(list.length, other.length);
  let start = 0;
  let tail = 0;
  while (start < shorter && list[start] === other[start]) start++;
  while (start + tail < shorter && list.at(-1 - tail) === other.at(-1 - tail)) tail++;
  return list.slice(start, list.length - tail);
}

/** The items that Solid may move to turn one list into the other. It leaves equal ends alone. */
function findMoved<T>(before: T[], after: T[]): T[] {
  const staying = new Set(trimEnds(after, before));
  return trimEnds(before, after).filter((item) => staying.has(item));
}
