import { createSignal } from "solid-js";
import type { MountPoint } from "./flow.types.ts";
import type { View } from "./view.ts";

/** Makes the mount point of a view that is being created. */
export function createMountPoint(): MountPoint {
  // The marker tells where the view is, and goes once content is placed. Hydration leaves the
  // server's nodes alone when it is given a new one. Solid would reuse a text for a string beside it.
  const marker = globalThis.document?.createComment("");
  const [isMarked, setMarked] = createSignal(!!marker, { ownedWrite: true });
  let parent: ParentNode | null | undefined;
  let holder: HTMLElement | undefined;
  return {
    render: (content) => [content ?? [], () => (isMarked() ? marker : [])] as View,
    preview(build) {
      const elements = build();
      parent ??= marker?.parentNode;
      if (!elements.length || !parent?.isConnected) return;
      if (!holder?.isConnected) holder = createHolder(parent);
      for (const element of elements) holder.append(element);
    },
    placed() {
      parent ??= marker?.parentNode;
      holder?.remove();
      setMarked(false);
    },
  };
}

/** A box for elements on their way to a place. It goes before the browser paints. */
function createHolder(parent: ParentNode): HTMLElement {
  const holder = parent.appendChild(document.createElement("div"));
  holder.style.display = "contents";
  queueMicrotask(() => holder.remove());
  return holder;
}

/** What cannot be put back as it was, once it has left the document. */
const FRAGILE = "iframe, object, embed, dialog[open], [popover], :focus";

type Mover = { moveBefore?(node: Node, before: null): void };

/**
 * Keeps elements in the document while their place goes. Solid then takes them to the next one
 * with `moveBefore`, where the browser has it, so that a frame does not reload and no blur fires.
 */
export function keepConnected(elements: Element[]): void {
  let holder: Mover | undefined;
  for (const element of elements) {
    const isFragile = element.matches(FRAGILE) || element.querySelector(FRAGILE);
    if (isFragile && element.isConnected && "moveBefore" in element) {
      holder ??= createHolder(element.ownerDocument.body);
      holder.moveBefore!(element, null);
    }
  }
}
