import { createMemoTable } from "@x/core";
import { selectProps } from "./select-props.ts";

/**
 * The props, each evaluated on first read and then once a change, however many read it. With
 * `keys`, the result has only those props.
 *
 * @example
 * function Card(rawProps: { icon?: JSX.Element }) {
 *   const props = memoProps(rawProps);
 *   return <Show when={props.icon}><span>{props.icon}</span></Show>; // one icon is built
 * }
 */
export function memoProps<T extends object>(props: T): T;
export function memoProps<T extends object, K extends keyof T>(
  props: T,
  keys: readonly K[],
): Pick<T, K>;
export function memoProps(props: object, keys?: readonly PropertyKey[]): object {
  if (keys !== undefined && !Array.isArray(keys)) {
    throw new TypeError(
      'The second argument of memoProps must be an array of keys. Pass ["name"], or leave it out.',
    );
  }
  const wanted = keys && new Set(keys.map(String));
  return selectProps(
    props,
    (key) => wanted?.has(key) ?? true,
    createMemoTable((key) => Reflect.get(props, key)),
  );
}
