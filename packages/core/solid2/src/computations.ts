// Internal: a computation's fields, whose names differ between builds, and the symbol under which an
// accessor or a derived store gives its node. Small samples show them all.
import {
  createDeferred,
  createMemo,
  createRoot,
  createSignal,
  getObserver,
  runWithOwner,
} from "solid-js";
import type { Owner } from "solid-js";
import { isObject } from "../../src/values/kinds.ts";
import type { Node } from "../../src/values/kinds.ts";
import { isServer } from "./is-server.ts";
import { hasRoot } from "./record-key.ts";

interface Layout {
  node: symbol;
  body: string;
  value: string;
  pendingValue: string;
  /** The text of the function from which Solid calls the user's, where it does so unhydrated. */
  wrapper: string;
}

const fieldsOf = (computation: Owner | null): Node => computation as unknown as Node;

const fieldWith = (fields: Node, value: unknown): string =>
  Object.keys(fields).find((key) => fields[key] === value)!;

function findLayout(): Layout {
  let sample: Node = {};
  const takeSample = (): void => void (sample = fieldsOf(getObserver()));
  createMemo(takeSample, { transparent: true })();
  const body = fieldWith(sample, takeSample);
  if (isServer) createSignal(takeSample);
  else createDeferred(takeSample, { transparent: true })();

  const [before, after] = [{}, {}];
  const [read, write] = createSignal(before, { ownedWrite: true });
  const node = Object.getOwnPropertySymbols(read)[0]!;
  // The server's signals have no node, and warn of a write.
  const signal = ((read as unknown as Node)[node] ?? {}) as Node;
  if (!isServer) write(after);
  return {
    node,
    body,
    value: fieldWith(signal, before),
    pendingValue: fieldWith(signal, after),
    wrapper: String(sample[body]),
  };
}

let layout: Layout | undefined;

const getLayout = (): Layout =>
  (layout ??= runWithOwner(null, () =>
    createRoot((dispose) => {
      const found = findLayout();
      dispose();
      return found;
    }),
  ));

/** The function that Solid runs for `computation`. */
export const functionOf = (computation: Owner): unknown => fieldsOf(computation)[getLayout().body];

/**
 * Whether that may be one of Solid's own, which passes the previous value on to the user's. Solid
 * puts one round what it hydrates, all of which has an id, round what `createDeferred` is given,
 * and on the server, round what `createSignal` is given.
 */
export function mayBeWrapped(computation: Owner): boolean {
  const body = functionOf(computation) as (() => unknown) | undefined;
  return body?.length === 1 && (!!computation.id || String(body) === getLayout().wrapper);
}

/** Whether `value` is what `computation` holds, and so what Solid gives its function. */
export function isValueOf(computation: Owner, value: unknown): boolean {
  if (isServer) return value === undefined;
  const fields = fieldsOf(computation);
  const { value: shown, pendingValue } = getLayout();
  return Object.is(fields[shown], value) || Object.is(fields[pendingValue], value);
}

/** Whether `value` is the whole draft of the derived store that `computation` fills. */
export function isDraftOf(computation: Owner, value: unknown): boolean {
  const source = isObject(value) && value[getLayout().node];
  // The draft wraps what is read from it, so only the function can be compared.
  if (!isObject(source) || source[getLayout().body] !== functionOf(computation)) return false;
  return hasRoot(value as Node, value as Node) ?? true;
}
