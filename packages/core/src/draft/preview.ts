// A browser's console prints a proxy's target, past the traps. So the dev build keeps the first of a
// draft's values there while its edit runs.
import type { Key, Node } from "../values/kinds.ts";
import { metDraft } from "./draft.ts";
import type { Draft } from "./draft.ts";

const MAX_KEYS = 100;

interface Preview {
  shell: Node;
  /** The edit's count of writes when the shell was filled. */
  filledAt?: number | undefined;
  /** Listing an object's keys costs by their number, so a wide one is listed once. */
  wideKeys?: Key[];
}

const previews = /* @__PURE__ */ new WeakMap<Draft, Preview>();

export function registerShell(draft: Draft, shell: Node): void {
  previews.set(draft, { shell });
}

export function clearPreview(draft: Draft): void {
  const preview = previews.get(draft)!;
  preview.filledAt = undefined;
  if (Array.isArray(preview.shell)) preview.shell.length = 0;
  else for (const key of Object.keys(preview.shell)) delete preview.shell[key];
}

function firstKeys(draft: Draft, preview: Preview): Key[] {
  const { data, items, written, node } = draft;
  const { base } = draft.scope;
  const writtenKeys: Key[] = [];
  for (const key of written?.keys() ?? []) if (writtenKeys.push(key) === MAX_KEYS) break;
  // To list an optimistic store's keys ties the update to each action that has added or removed one.
  const listsNode = !items && !draft.isNew && !draft.isCollection;
  if (base.mayBeOptimistic && listsNode && base.expose(node) === node) return writtenKeys;
  if (draft.isArray) {
    const length = items?.length ?? written?.get("length") ?? peek(data, "length");
    return [...Array(Math.min(length as number, MAX_KEYS)).keys()];
  }
  if (preview.wideKeys) return preview.wideKeys;
  const keys: Key[] = [];
  // Not by `Object.keys`, for which Solid 2 calls each getter.
  const all = draft.isCollection
    ? draft.keys()
    : new Set([...Reflect.ownKeys(data), ...writtenKeys]);
  for (const key of all) {
    if (keys.push(key) === MAX_KEYS) return (preview.wideKeys = keys);
  }
  return keys;
}

/** By its descriptor, which on Solid 2 joins no transition. */
const peek = (data: Node, key: Key): unknown => Object.getOwnPropertyDescriptor(data, key)?.value;

/** Brings the preview of `draft` up to date, if it was written since. */
export function updatePreview(draft: Draft): void {
  const writes = draft.scope.writes + draft.scope.writesToNew;
  const preview = previews.get(draft)!;
  if (preview.filledAt !== undefined && (!draft.isWritten || preview.filledAt === writes)) return;
  clearPreview(draft);
  preview.filledAt = writes;
  try {
    for (const key of firstKeys(draft, preview)) {
      if (typeof key === "object" || typeof key === "symbol" || key === "__proto__") continue;
      const isHeld = draft.isCollection || draft.items || draft.written?.has(key);
      if (!isHeld && (draft.removed?.has(key) || draft.accessors?.get(key))) continue;
      const value = isHeld ? draft.peek(key) : peek(draft.data, key);
      preview.shell[key] = metDraft(draft.scope, value)?.proxy ?? value;
    }
  } catch {
    // Solid 2 calls a getter to describe it. One that we did not copy, and so do not know, may throw.
  }
}

/** Has the preview of the parent of `draft` show it in the place of its node. */
export function linkPreview({ parent, key, proxy }: Draft): void {
  const shell = parent && previews.get(parent)!.shell;
  if (shell && typeof key !== "object" && key !== undefined && Object.hasOwn(shell, key))
    shell[key] = proxy;
}
