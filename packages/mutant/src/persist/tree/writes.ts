import { isContainer } from "@x/core";
import type { NodeChange } from "../../changes.ts";

/**
 * What the actions between two states did. The states alone cannot tell an edited item from a new one
 * in its place, and a race between tabs treats the two differently.
 */
export interface Writes {
  /** Whether they put no object into the state and changed no array, so that no row can be new. */
  isInPlace: boolean;
  /** The names of the arrays that they inserted into or removed from: see `nameOfList`. */
  spliced: Set<string>;
}

export const noWrites = (): Writes => ({ isInPlace: true, spliced: new Set() });

export const unknownWrites = (): Writes => ({ isInPlace: false, spliced: new Set() });

/** The name of an array that is an item of the array `name`. */
export const nameOfItem = (name: string): string => `${name}[]`;

/** An array goes by the last key on its path, as rows may have moved since it was written. */
const nameOfList = (path: readonly PropertyKey[]): string =>
  path.reduce<string>((name, key) => (typeof key === "string" ? key : nameOfItem(name)), "");

export function noteWrite(writes: Writes, { op, path, value, previous }: NodeChange): void {
  if (op === "splice" || isContainer(value)) writes.isInPlace = false;
  if (op !== "splice") return;
  // An assignment to an index is a splice too, of one item for one.
  const isAssignment = (value as unknown[]).length === 1 && (previous as unknown[]).length === 1;
  if (!isAssignment) writes.spliced.add(nameOfList(path));
}
