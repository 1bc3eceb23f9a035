import { createMemo, createRoot, createSignal, runWithOwner } from "solid-js";

/** Whether a signal knows its readers, and so can tell that the last has left. */
function tracksReaders(): boolean {
  let hasLeft = false;
  createRoot((dispose) => {
    const [read] = createSignal(0, { unobserved: () => (hasLeft = true) });
    createMemo(read)();
    dispose();
  });
  return hasLeft;
}

/** Solid's own `isServer` is in `@solidjs/web`, which is not a peer. */
export const isServer: boolean = /* @__PURE__ */ (() => !runWithOwner(null, tracksReaders))();
