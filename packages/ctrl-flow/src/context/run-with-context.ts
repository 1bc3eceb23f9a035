import { createRoot, provide, untrack } from "@x/core";
import type { Context } from "@x/core";

/**
 * Runs `fn(value)`, untracked, with `context` set to `value`. What it made is then disposed.
 *
 * @example
 * runWithContext(Theme, "dark", () => useContext(Theme)); // => "dark"
 */
export function runWithContext<T, R>(
  context: Context<T>,
  value: NoInfer<T>,
  fn: (value: T) => R,
): R {
  // The outcome is carried out by hand: Solid would give an error to the nearest boundary.
  let finish: () => R;
  createRoot((dispose) => {
    provide(context, value, () => {
      try {
        const result = untrack(() => fn(value));
        finish = () => result;
      } catch (error) {
        finish = () => {
          throw error;
        };
      }
      return null;
    });
    dispose();
  });
  return finish!();
}
