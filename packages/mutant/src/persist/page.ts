import { NOTE_PREFIX } from "./storage/notes.ts";

/** What `persist` does at the events of a page. */
export interface PageListeners {
  /** The page is hidden, and may never run again. */
  onLeave(event: Event): void;
  /** It is back from the back-forward cache, where it heard nothing. */
  onReturn(): void;
  /** Another tab wrote the key, or cleared the storage, or left a note. */
  onStorage(event: StorageEvent): void;
}

/** Returns the function that stops listening. */
export function listenToPage(
  key: string,
  { onLeave, onReturn, onStorage }: PageListeners,
): () => void {
  const listeners: Record<string, (event: Event) => void> = {
    pagehide: onLeave,
    // A phone may end a hidden page with no `pagehide`.
    visibilitychange: onLeave,
    pageshow(event) {
      if ((event as PageTransitionEvent).persisted) onReturn();
    },
    storage(event) {
      const changed = (event as StorageEvent).key ?? key;
      if (changed === key || changed.startsWith(NOTE_PREFIX)) onStorage(event as StorageEvent);
    },
  };
  // In the capturing phase, as an event of the document need not bubble.
  for (const [type, listener] of Object.entries(listeners)) {
    globalThis.addEventListener?.(type, listener, true);
  }
  return () => {
    for (const [type, listener] of Object.entries(listeners)) {
      globalThis.removeEventListener?.(type, listener, true);
    }
  };
}

/**
 * Firefox may stop a `pagehide` handler halfway when its tab closes, but lets one of `beforeunload`
 * finish. Such a listener can keep a page out of the back-forward cache, so have one only while a
 * change waits for its save. Returns the function that stops listening.
 */
export function listenToUnload(onLeave: PageListeners["onLeave"]): () => void {
  globalThis.addEventListener?.("beforeunload", onLeave, true);
  return () => globalThis.removeEventListener?.("beforeunload", onLeave, true);
}

/** Whether the app's own handlers of `event` may still be running, or the page is closing. */
export const isStillLeaving = (event: Event): boolean =>
  event.eventPhase !== event.NONE ||
  (event.type === "pagehide" && globalThis.document?.visibilityState === "hidden");
