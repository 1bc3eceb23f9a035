/** Hydration ids sort in the order of the document, whichever part of it was ready first. */
export const byId = (a: { id: string }, b: { id: string }): number =>
  +(a.id > b.id) - +(a.id < b.id);
