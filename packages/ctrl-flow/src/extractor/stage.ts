// A Joint in the browser. Members come and go one by one, and each update ends with one
// arrangement, so nothing is built for a passing state.
import {
  afterUpdate,
  atSpot,
  createCell,
  createLiveCount,
  createSync,
  createTask,
  onCleanup,
  whileLive,
} from "@x/core";
import type { Spot, View } from "@x/core";
import { createArrangement, firstOf } from "./arrange.ts";
import { getContent, recycle } from "./content.ts";
import type { LiveSeat } from "./content.ts";
import { createOutlet } from "./outlet.ts";
import type { Member, Stage } from "./seat.ts";
import { createServedLists } from "./served-lists.ts";

const isLive = (seat: LiveSeat): boolean => seat.isLive();

/** Renders the children of a Joint. */
export function renderStage(joint: Spot, render: (stage: Stage) => View): View {
  const seats = new Set<LiveSeat>();
  /** The Dests that have been made, live or not. */
  const dests = new Set<LiveSeat>();
  /** The Sources that have come since the last arrangement. */
  const newcomers = new Set<LiveSeat>();
  const [destCount, setDestCount] = createLiveCount();
  const [sourceCount, setSourceCount] = createLiveCount();
  /** The seats that the next arrangement must look at. */
  const changed = new Set<LiveSeat>();
  const [trackChanges, notify] = createCell(undefined, { equals: false });
  const served = createServedLists(noteChange);
  const arrangement = createArrangement<LiveSeat>();
  let arrivals = 0;

  function noteChange(seat: LiveSeat): void {
    changed.add(seat);
    notify();
  }

  function update(): void {
    const isPresent = (seat: LiveSeat): boolean => seats.has(seat) && isLive(seat);
    const hadDest = arrangement.dests.size > 0;
    arrangement.update(changed, isPresent);
    // Sources that show in place hear of the first Dest to come, and of the last to go.
    const affected = hadDest === arrangement.dests.size > 0 ? changed : seats;
    for (const seat of new Set([...arrangement.dests, ...affected])) {
      if (seat.outlet && isPresent(seat) && !served.holds(seat)) {
        seat.outlet.show(arrangement.select(seat));
      }
    }
    // Set anew, as a transition that commits overwrites what was counted meanwhile.
    setDestCount(arrangement.dests.size);
    setSourceCount(arrangement.sources.length);

    newcomers.clear();
    // Until a transition commits, the seats that it made come and go with each switch to it.
    for (const seat of changed) if (seat.isCommitted || !seats.has(seat)) changed.delete(seat);
  }

  /** Offers the content of a new Source to an outlet, if that is about to show it. */
  function preview(source: LiveSeat, seat: LiveSeat): void {
    if (!isLive(seat) || served.holds(seat)) return;
    const first = source.member.recycled ? firstOf([...dests].filter(isLive)) : undefined;
    if (seat === (first ?? seat)) seat.outlet?.preview(source);
  }

  function introduce(seat: LiveSeat): void {
    if (seat.member.isDest) {
      for (const source of newcomers) preview(source, seat);
    } else if (seat.spot.id === undefined) {
      newcomers.add(seat);
      for (const outlet of dests.size ? dests : [seat]) preview(seat, outlet);
    }
  }

  function add(member: Member, spot: Spot): View {
    const [isLive, setLive] = createCell(false);
    const seat: LiveSeat = { member, spot, order: 0, arrival: 0, isLive, copies: new Set() };
    const setCount = member.isDest ? setDestCount : setSourceCount;
    onCleanup(() => {
      seat.isDisposed = true;
      dests.delete(seat);
      seat.copies.forEach((copy) => copy.dispose());
    });

    if (member.isDest) dests.add(seat);
    if (member.hasOutlet) {
      seat.outlet = createOutlet((source, hydrates) => getContent(source, seat, joint, hydrates));
    }
    createSync(member.order, (order) => {
      const hasChanged = order !== seat.order;
      seat.order = order;
      if (hasChanged && seats.has(seat)) noteChange(seat);
    });
    whileLive(() => {
      seat.arrival = arrivals++;
      seats.add(seat);
      setLive(true);
      setCount((count) => count + 1);
      noteChange(seat);
      introduce(seat);
      return () => {
        seats.delete(seat);
        newcomers.delete(seat);
        setCount((count) => count - 1);
        noteChange(seat);
      };
    }, joint.owner);
    if (member.recycled) recycle(seat, joint, dests);
    served.add(seat);
    return seat.outlet?.view;
  }

  const view = render({
    add: (member) => atSpot((spot) => add(member, spot)),
    destCount,
    sourceCount,
  });
  served.start();
  // Made after the children, so that it arranges once when they mount and is disposed before them.
  createTask(trackChanges, update);
  afterUpdate(trackChanges, () => changed.forEach((seat) => (seat.isCommitted = isLive(seat))));
  return view;
}
