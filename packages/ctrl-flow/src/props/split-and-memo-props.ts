import { memoProps } from "./memo-props.ts";
import { selectProps } from "./select-props.ts";

type Parts<T, Lists extends readonly (readonly (keyof T)[])[]> = [
  ...{ [Index in keyof Lists]: Pick<T, Extract<Lists[Index][number], keyof T>> },
  Omit<T, Lists[number][number]>,
];

/**
 * Splits props into a memoised part for each list of keys, and the rest, which is not memoised.
 * A key in two lists goes to the first.
 *
 * @example
 * const [own, rest] = splitAndMemoProps(props, ["label"]);
 * <button {...rest} title={own.label}>{own.label}</button>
 */
export function splitAndMemoProps<
  T extends object,
  const Lists extends readonly (readonly (keyof T)[])[],
>(props: T, ...keyLists: Lists): Parts<T, Lists> {
  const taken = new Set<string>();
  const parts = keyLists.map((keys) =>
    memoProps(
      props,
      keys.filter((key) => !taken.has(String(key)) && taken.add(String(key))),
    ),
  );
  const rest = selectProps(
    props,
    (key) => !taken.has(key),
    (key) => Reflect.get(props, key),
  );
  return [...parts, rest] as unknown as Parts<T, Lists>;
}
