/** Hydration ids sort in the order of the document, whichever part of it was ready first. */
export const byId = (a: { id: string }, b: { id: string }): number =>
  +(a.id > b.id) - +(a.id < b.id);

export const sameItems = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);
