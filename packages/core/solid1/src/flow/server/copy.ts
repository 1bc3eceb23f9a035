import { createRoot, Suspense } from "solid-js";
import type { Owner } from "solid-js";
import type { View } from "../view.ts";
import { toHtml, withRenderContext } from "./render-context.ts";
import type { RenderContext } from "./render-context.ts";

export interface Copy {
  /** Unset while the content waits for a resource. */
  html?: string;
  dispose(): void;
}

/**
 * Renders content to HTML, and calls `onLate` if that comes after a wait.
 *
 * The boundaries around the content's place have finished by now, so it gets one of its own. The
 * browser has no such boundary, and starts its ids from this one's: `context.id` and a "0".
 */
export function renderCopy(
  render: () => View,
  owner: Owner | null,
  context: RenderContext,
  onLate: () => void,
): Copy {
  const boundary = `${context.id}0`;
  let disposed = false;
  let waits = false;
  const copy: Copy = { dispose() {} };

  const watching: RenderContext = {
    ...context,
    serialize(id, ...rest) {
      // Without `async`, this is how a boundary says that it gave up.
      if (id === boundary) waits = true;
      else context.serialize(id, ...rest);
    },
    registerFragment(id) {
      const done = context.registerFragment(id);
      if (id !== boundary) return done;
      waits = true;
      return (html) => {
        copy.html = html;
        onLate();
        return done("");
      };
    },
  };

  const content = {
    get children() {
      return !disposed && render();
    },
  };
  try {
    createRoot((dispose) => {
      copy.dispose = () => {
        disposed = true;
        dispose();
      };
      const html = withRenderContext(watching, () => toHtml(Suspense(content)));
      if (!waits) copy.html = html;
    }, owner);
  } catch (error) {
    copy.dispose();
    if (!context.page!.returned) throw error;
    // Thrown from here it would end the process. The browser meets it again, with a caller.
    console.error(error);
  }
  return copy;
}
