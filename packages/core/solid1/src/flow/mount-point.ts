import type { MountPoint } from "./flow.types.ts";
import { takesIds } from "./spot.ts";

/** Makes the mount point of a view that is being created. */
export function createMountPoint(): MountPoint {
  let assigned: Map<HTMLSelectElement, string> | undefined = recordSelectValues();
  // Hydration leaves the server's nodes alone when it is given a string.
  const placeholder = takesIds() ? "" : [];
  return {
    render: (content) => content ?? placeholder,
    preview() {},
    placed(getElements) {
      const select = assigned && getElements()[0]?.closest("select");
      if (select && select.selectedIndex < 1) {
        const value = assigned!.get(select) ?? select.getAttribute("value");
        if (value !== null) select.value = value;
      }
      assigned = undefined;
    },
  };
}

/** Solid 1 reinserts every node that it places, so there is no way to keep one connected. */
export const keepConnected: (elements: Element[]) => void = () => {};

let recording: Map<HTMLSelectElement, string> | undefined;

/**
 * Notes the values that selects are given until the next microtask.
 *
 * Solid 1 sets a select's value right after its children, and a select forgets a value that no
 * option has yet. A child cannot reach its parent before then, so the prototype is watched.
 */
function recordSelectValues(): Map<HTMLSelectElement, string> | undefined {
  if (recording || typeof HTMLSelectElement === "undefined") return recording;
  const { prototype } = HTMLSelectElement;
  const native = Object.getOwnPropertyDescriptor(prototype, "value")!;
  const values = (recording = new Map());
  Reflect.defineProperty(prototype, "value", {
    set(value: string) {
      values.set(this, value);
      native.set!.call(this, value);
    },
  });
  queueMicrotask(() => {
    recording = undefined;
    Reflect.defineProperty(prototype, "value", native);
  });
  return values;
}
