import { memoProps } from "./memo-props.ts";
import { selectProps } from "./select-props.ts";

type KeyLists<T> = readonly (readonly (keyof T)[])[];

type Parts<T, Lists extends KeyLists<T>> = [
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
export function splitAndMemoProps<T extends object, const Lists extends KeyLists<T>>(
  props: T,
  ...keyLists: Lists
): Parts<T, Lists> {
  return splitAndMemoSomeProps(props, keyLists.length, ...keyLists);
}

/**
 * Splits props as `splitAndMemoProps` does, but memoises only the first `count` parts.
 *
 * @example
 * const [slots, layout, rest] = splitAndMemoSomeProps(props, 1, ["icon"], ["width"]);
 */
export function splitAndMemoSomeProps<T extends object, const Lists extends KeyLists<T>>(
  props: T,
  count: number,
  ...keyLists: Lists
): Parts<T, Lists> {
  if (typeof count !== "number" || !(count >= 0)) {
    throw new TypeError(
      "The second argument of splitAndMemoSomeProps must be how many parts to memoise.",
    );
  }
  const partOfKey = new Map<string, number>();
  keyLists.forEach((keys, part) => {
    if (!Array.isArray(keys)) throw new TypeError('Give the keys of each part as an array: ["a"].');
    for (const key of keys.map(String)) if (!partOfKey.has(key)) partOfKey.set(key, part);
  });

  const rest = keyLists.length;
  return Array.from({ length: rest + 1 }, (_, index) => {
    const part = selectProps(
      props,
      (key) => (partOfKey.get(key) ?? rest) === index,
      (key) => Reflect.get(props, key),
    );
    return index < count ? memoProps(part, keyLists[index] as never[]) : part;
  }) as Parts<T, Lists>;
}
