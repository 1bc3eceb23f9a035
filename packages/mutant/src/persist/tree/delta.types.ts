import type { Tree } from "./tree.ts";

/** What changed from one tree to another, said so that it can be replayed on a third. */
export type Delta = Replacement | FieldsDelta | ListDelta;

/** Two trees and their delta, kept together so that a long list is compared only once. */
export interface Step {
  from: Tree;
  to: Tree;
  delta: Delta | undefined;
}

export interface Replacement {
  set: Tree;
  /** There was no value before, so what another tab put there can be joined with this. */
  isNew?: true;
}

export interface FieldsDelta {
  /** The object's `id`. The delta is not for an object with another. */
  id?: string | number;
  /** The object is the state itself, whose `id` is a key like any other. */
  isRoot?: true;
  /** `null` deletes a key. */
  fields: Record<string, Delta | null>;
  /** The keys, if their order changed. */
  order?: string[];
}

/** An item of the earlier list: where it was, and the key that finds it if it has moved. */
export type ItemRef = [index: number, key: string | number];

export interface ListDelta {
  /** The length of the earlier list. */
  length: number;
  edit: [ItemRef, Delta][];
  remove: ItemRef[];
  insert: Insertion[];
}

/** Items that are new, or that moved, and now stand together. */
export interface Insertion {
  after: ItemRef | "start" | "end";
  items: ({ add: Tree } | { move: ItemRef })[];
}
