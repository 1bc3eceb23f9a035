import {
  afterUpdate,
  atSpot,
  createArrival,
  createView,
  isServer,
  keepConnected,
  onCommittedCleanup,
} from "#solid";
import type { View } from "#solid";
import { elementsOf, saveScroll, saveSelection } from "./user-state.ts";

/**
 * Each call of the result moves the nodes of `getContent()` to where that call is rendered, with
 * their focus, selection and scroll. `hasNextPlace` tells, as a place goes, that another will come.
 */
export function createMovableView(
  getContent: () => View,
  hasNextPlace?: () => boolean,
): () => View {
  if (isServer) return () => atSpot(getContent);
  let places = 0;
  let current: object | undefined;
  let restoreSelection: (() => void) | undefined;
  let restoreScroll: (() => void) | undefined;

  function leave(content: View): void {
    const elements = elementsOf(content).filter((element) => element.isConnected);
    if (!elements.length) return;
    restoreSelection = saveSelection(elements);
    restoreScroll = saveScroll(elements);
    if (places || hasNextPlace?.()) keepConnected(elements);
    // Content that is put away, and not moved, must not take the focus when it comes back.
    queueMicrotask(() => {
      if (!places) restoreSelection = undefined;
    });
  }

  function arrive(place: object): void {
    current = place;
    restoreSelection?.();
    restoreScroll?.();
    restoreSelection = restoreScroll = undefined;
  }

  return () =>
    atSpot((place) => {
      const content = getContent();
      const hasArrived = current ? createArrival() : () => true;
      current ??= place;
      places++;
      onCommittedCleanup(() => {
        places--;
        if (current === place) leave(content);
      });
      afterUpdate(hasArrived, (isHere) => isHere && arrive(place));
      // Solid 2 uses `moveBefore` for the items of a list alone.
      return createView(() => hasArrived() && [content]);
    });
}
