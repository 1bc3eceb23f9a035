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
  /** Of an array's item: it may be an insertion beside a removal, so it stays if its place is gone. */
  mayBeInsertion?: true;
  /** It is one, so it also stays beside what another tab has put in its place. */
  isInsertion?: true;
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

/** An item's `id`, or else a hash of its content. */
export type ItemKey = string | number;

/** An item of the earlier list: where it was, and the key that finds it if it has moved. */
export type ItemRef = [index: number, key: ItemKey, clues?: Clues];

/** What helps to find an item with no `id`, in a list that another tab has changed. */
export interface Clues {
  /** Its value for the list's `idField`. */
  id?: string | number;
  /** If it is edited: the hash of its strings, if no other item had the same. */
  label?: string;
  /** If there were several equal items: which of them it was, from 0, and how many there were. */
  twins?: [rank: number, count: number];
}

/** The items on either side of a place. `null` is an end of the list. */
export type Around = [before: ItemRef | null, after: ItemRef | null];

export interface ListDelta {
  /** The length of the earlier list. */
  length: number;
  /** The field that stands for an `id` in its rows, such as `_id`. */
  idField?: string;
  /** An item with no `id` comes with its neighbours. */
  edit: [item: ItemRef, change: Delta, around?: Around][];
  remove: ItemRef[];
  insert: Insertion[];
  /** Where equal items may be taken for each other: the key of the list that the delta leads to. */
  outcome?: ItemKey;
}

/** Items that are new, or that moved, and now stand together. */
export interface Insertion {
  after: ItemRef | "start" | "end";
  /** If a new item has no `id`: the nearest items that stayed where they were. */
  around?: Around;
  items: (Addition | { move: ItemRef })[];
}

export interface Addition {
  add: Tree;
  /** How many items of the earlier list were equal to it, if any. */
  twins?: number;
}
