// @x/reducer holds what is on screen, which is neither saved nor undone.
import { createReducer } from "@x/reducer";

export type View = "cards" | "log" | "form";

export function createScreen() {
  return createReducer(
    (set) => ({
      show: (view: View) => set("view", view),
      form: {
        /** With no id, the form makes a new card. */
        open: (id?: string) => set({ view: "form", editing: id }),
        close: () => set("view", "cards"),
      },
    }),
    { view: "cards" as View, editing: undefined as string | undefined },
  );
}
