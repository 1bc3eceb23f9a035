// The data, and every way that it can change.
import { createSlice } from "@x/mutant";

export const COLUMNS = ["To do", "Doing", "Done"] as const;
export const TAGS = ["design", "build", "urgent"] as const;
export type Column = (typeof COLUMNS)[number];

export interface Card {
  id: string;
  title: string;
  notes: string;
  column: Column;
  tags: Set<string>;
}

export function newCard(
  title = "",
  column: Column = "To do",
  ...tags: string[]
): Card {
  // Random, so that two tabs do not hand out the same id.
  const id = Math.random().toString(36).slice(2, 10);
  return { id, title, notes: "", column, tags: new Set(tags) };
}

export const { mutator, actions } = createSlice({
  name: "board",
  initialState: () => ({
    cards: [
      newCard("Paint the platform signs", "To do", "design"),
      newCard("Order the ticket gates", "To do", "urgent"),
      newCard("Lay the track", "Doing", "build", "urgent"),
      newCard("Draw the map", "Done", "design"),
      // Fixed ids, so that two new tabs agree on which card is which.
    ].map((card, index) => ({ ...card, id: `sample-${index}` })),
  }),
  mutators: {
    save(state, card: Card) {
      const index = state.cards.findIndex(({ id }) => id === card.id);
      if (index < 0) state.cards.push(card);
      else state.cards[index] = card;
      // A throw undoes the write above, so a rule can check the result.
      if (!card.title.trim()) throw new Error("A card needs a title.");
    },
    move(state, to: { id: string; column: Column }) {
      const card = state.cards.find(({ id }) => id === to.id);
      if (card) card.column = to.column;
    },
    remove(state, id: string) {
      const index = state.cards.findIndex((card) => card.id === id);
      if (index >= 0) state.cards.splice(index, 1);
    },
  },
});
