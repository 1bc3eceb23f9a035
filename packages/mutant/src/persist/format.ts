import { isRecord } from "@x/core";
import { unflatten } from "./devalue.ts";
import { randomId } from "./random-id.ts";
import type { Seen } from "./seen.ts";
import { apply } from "./tree/apply.ts";
import type { Deleted } from "./tree/defaults.ts";
import type { Delta } from "./tree/delta.types.ts";
import { toTree } from "./tree/encoder.ts";
import { isLayout, layoutFrom } from "./tree/layout.ts";
import type { Layout } from "./tree/layout.ts";
import { checkTree, isFields } from "./tree/tree.ts";
import type { Tree } from "./tree/tree.ts";

/** What any release stored, every later one must open. docs/stored-formats.md describes each format. */
const FORMAT = 3;
const TAG = "@x/mutant";

/** Near 2 ** 53 a number no longer changes when 1 is added, and a tab's next stamp must. */
const MAX_STAMP = 9e15;

/** Where one JSON object ends and the next begins. Within one, no brace follows another so. */
const BETWEEN_LINES = /\}[ \t]*[\r\n]\s*\{/;

/** Text in format 1 has no id of its own. */
export const FORMAT_1_ID = "format 1";

/** The changes that one tab made between two of its saves. */
export interface Entry {
  /** The tab. */
  by: string;
  /** The stamp, which rises with each entry of a tab. */
  at: number;
  /** The `at` of the tab's entry that must come before this one, or 0. */
  after: number;
  version: number;
  delta: Delta;
  /** That of the state which the changes were made to. */
  layout?: Layout | undefined;
}

/** What is stored under a key. */
export interface Saved {
  version: number;
  /** Stays the same from the first save until the data is cleared. */
  id: string;
  /** When that first save was. */
  began: number;
  /** The ids of the data that was cleared before it. */
  replaces: string[];
  seen: Seen;
  layout: Layout;
  deleted: Deleted;
  /** The entries that this very save added, for a tab whose own save overwrote it. */
  recent: Entry[];
  state: Tree;
}

/** Stored data that a later release wrote. It is never overwritten. */
export class NewerDataError extends Error {}

/** Stored JSON that `persist` did not write. */
export class ForeignDataError extends Error {
  constructor(readonly json: unknown) {
    super("persist did not write it. To take over another library's data, pass adopt");
  }
}

export const encode = (saved: Saved): string => JSON.stringify({ [TAG]: FORMAT, ...saved });

/** The line to append to a text, so that it holds the state that `delta` leads to. */
export const encodeLine = ({ seen, layout, deleted }: Saved, delta: Delta | undefined): string =>
  `\n${JSON.stringify({ seen, layout, deleted, delta })}`;

/** The JSON objects of a text, which an editor may have given a byte-order mark or other line ends. */
function parseLines(text: string): unknown[] {
  const trimmed = text.trim();
  const pieces = /[\r\n]/.test(trimmed) ? trimmed.split(BETWEEN_LINES) : [trimmed];
  const last = pieces.length - 1;
  return pieces.map((piece, index) =>
    JSON.parse((index > 0 ? "{" : "") + piece + (index < last ? "}" : "")),
  );
}

/** Throws unless `text` is ours, whole, and no newer than `version`. */
export function decode(text: string, version: number): Saved {
  const [envelope, ...lines] = parseLines(text);
  if (!isRecord(envelope) || !(TAG in envelope)) {
    throw lines.length ? new TypeError("it is not one JSON value") : new ForeignDataError(envelope);
  }
  const format = envelope[TAG];
  if (typeof format === "number" && format > 1 && format !== FORMAT) {
    throw new NewerDataError(`its format is ${format}, and this release reads 1 and ${FORMAT}`);
  }
  if ((format !== 1 && format !== FORMAT) || typeof envelope.version !== "number") {
    throw new TypeError("it names no format or no version");
  }
  if (envelope.version > version) {
    throw new NewerDataError(`its version is ${envelope.version}, newer than ${version}`);
  }
  const saved =
    format === 1
      ? withoutHistory(toTree(unflatten(envelope.state as unknown[])), envelope.version)
      : toSaved(envelope);
  return applyLines(saved, lines);
}

/** Data that says nothing of the tabs that wrote it. */
export function withoutHistory(state: Tree, version: number): Saved {
  return {
    version,
    id: FORMAT_1_ID,
    began: 0,
    replaces: [],
    seen: {},
    layout: layoutFrom(randomId()),
    deleted: {},
    recent: [],
    state,
  };
}

/** `saved`, after the lines that were appended to its text. */
export const decodeLines = (saved: Saved, appended: string): Saved =>
  applyLines(saved, parseLines(appended));

function applyLines(saved: Saved, lines: unknown[]): Saved {
  for (const json of lines) {
    checkTree(json);
    const line = json as unknown as Saved & { delta?: Delta };
    const { seen, deleted, delta } = line;
    if (!isSeen(seen) || !isFields(deleted)) throw new TypeError("a line of it is malformed");
    const state = apply(saved.state, delta, "exact");
    saved = { ...saved, seen, layout: layoutOf(line), deleted, recent: [], state };
  }
  return saved;
}

/** Release 0.2.0 writes none, so each of its saves may have moved any item. */
const layoutOf = ({ layout, seen }: Saved): Layout =>
  isLayout(layout) ? layout : layoutFrom(JSON.stringify(seen));

const isStamp = (stamp: unknown): boolean =>
  typeof stamp === "number" && Math.abs(stamp) < MAX_STAMP;

const isSeen = (seen: unknown): seen is Seen =>
  isFields(seen) && Object.values(seen).every(isStamp);

export const isEntry = (entry: unknown): entry is Entry =>
  isFields(entry) &&
  typeof entry.by === "string" &&
  entry.by !== "__proto__" &&
  [entry.at, entry.after].every(isStamp) &&
  Number.isFinite(entry.version) &&
  isFields(entry.delta);

function toSaved(envelope: unknown): Saved {
  checkTree(envelope);
  const saved = envelope as unknown as Saved;
  const { version, id, began, replaces, seen, deleted, recent, state } = saved;
  const isWhole =
    typeof id === "string" &&
    Number.isFinite(began) &&
    Array.isArray(replaces) &&
    isSeen(seen) &&
    isFields(deleted) &&
    Array.isArray(recent) &&
    recent.every(isEntry) &&
    state !== undefined;
  if (!isWhole) throw new TypeError("a field of it is missing or malformed");
  return { version, id, began, replaces, seen, layout: layoutOf(saved), deleted, recent, state };
}
