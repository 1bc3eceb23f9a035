// An item with no `id` is known by its content. These know it while a part of that changes.

import { hash } from "./item-key.ts";
import { ESCAPE, fieldOf, idOf, isBranch, isFields } from "./tree.ts";
import type { Tree } from "./tree.ts";

/** The names of fields that stand for an `id`, and of those that may, or may refer to another row. */
const ID_NAME = /^(_id|uuid|guid|uid|key)$/i;
const MAYBE_ID_NAME = /(Id|ID|_id)$/;

/** A tree never changes, so each is labelled once. */
const labels = /* @__PURE__ */ new WeakMap<object, string>();

export const isIdName = (field: string | undefined): boolean => ID_NAME.test(field ?? "");

/** The value of a row's `field`, if it can serve as an id. */
export function idAt(row: Tree | undefined, field: string): string | number | undefined {
  return idOf({ id: fieldOf(row, field) });
}

/** The field of `sample` that is an id by its name, and has another value in each of the `rows`. */
export function findIdField(rows: Tree[], sample: Tree): string | undefined {
  if (!isFields(sample)) return undefined;
  const fields = Object.keys(sample).filter((field) => idAt(sample, field) !== undefined);
  const isUnique = (field: string): boolean =>
    new Set(rows.map((row) => fieldOf(row, field))).size === rows.length;
  return (
    fields.filter(isIdName).find(isUnique) ??
    fields.find((field) => MAYBE_ID_NAME.test(field) && rows.length > 1 && isUnique(field))
  );
}

/** A hash of all of an item's strings, which seldom change when its flags and numbers do. */
export function labelOf(item: Tree): string | undefined {
  if (!isBranch(item) || idOf(item) !== undefined) return undefined;
  let label = labels.get(item);
  if (label === undefined) {
    const strings = Object.values(item).flatMap(stringsOf);
    labels.set(item, (label = strings.length ? hash(JSON.stringify(strings)) : ""));
  }
  return label || undefined;
}

/** A date, a link or the like names nothing, and nor does what is in a nested array. */
function stringsOf(tree: Tree): string[] {
  if (typeof tree === "string") return tree && tree[0] !== ESCAPE ? [tree] : [];
  return isFields(tree) ? Object.values(tree).flatMap(stringsOf) : [];
}
