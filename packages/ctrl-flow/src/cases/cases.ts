import { $PROXY, createDerived, createObserver, createView, isDev, untrack } from "@x/core";
import type { Accessor, View } from "@x/core";
import type { CasesProps, OnlyKnown, Tag, TagKey } from "./cases.types.ts";

/** The props as the code sees them, once the overloads have checked the call. */
interface CheckedProps {
  value: unknown;
  by?: PropertyKey;
  fallback?: View;
  children: Record<string, ((value: Accessor<unknown>) => View) | undefined>;
}

/**
 * Shows the branch that has the value's tag, and hands it an accessor of the narrowed type. A
 * missing case does not compile unless there is a `fallback`.
 *
 * @example
 * <Cases value={shape()} by="kind">
 *   {{ dot: (dot) => <Dot r={dot().r} />, box: (box) => <Box w={box().w} /> }}
 * </Cases>
 */
export function Cases<T extends Tag | null | undefined, Given extends PropertyKey = never>(
  props: CasesProps<T> & OnlyKnown<T, never, Given>,
): View;
export function Cases<
  T extends object | null | undefined,
  By extends TagKey<T>,
  Given extends PropertyKey = never,
>(props: CasesProps<T, By> & OnlyKnown<T, By, Given>): View;
export function Cases(checked: object): View {
  const props = checked as CheckedProps;
  const value = createDerived(() => props.value);
  const branches = createDerived(() => props.children);
  const tagOf = (subject: unknown): string | undefined =>
    toKey(props.by === undefined ? subject : Object(subject)[props.by]);

  const chosen = createDerived(() => {
    const tag = tagOf(value());
    if (tag !== undefined && Object.hasOwn(branches() ?? {}, tag) && branches()[tag]) return tag;
  });

  return createView(() => {
    checkBranches(branches());
    const tag = chosen();
    if (tag === undefined) {
      if (isDev && !("fallback" in props) && value() != null) warnOfMissingCase(tagOf(value()));
      return props.fallback;
    }
    const branch = branches()[tag]!;
    const variant = createVariant(value, (subject) => tagOf(subject) === tag);
    return untrack(() => branch(variant));
  });
}

function toKey(tag: unknown): string | undefined {
  return ["string", "number", "boolean"].includes(typeof tag) ? String(tag) : undefined;
}

/**
 * Follows `value` while it is the branch's variant, and gives the last such value otherwise. A
 * branch can outlast its tag, in a cleanup or a timer, and precede it, in a transition.
 */
function createVariant(
  value: Accessor<unknown>,
  isVariant: (subject: unknown) => boolean,
): Accessor<unknown> {
  let last: unknown;
  createObserver(() => {
    const subject = value();
    // A store's object may itself turn into the next variant, so its fields are kept apart.
    if (isVariant(subject)) last = Object(subject)[$PROXY] ? copyFields(subject!) : subject;
  });
  return () => {
    const subject = value();
    return isVariant(subject) ? subject : last;
  };
}

const copyFields = (store: object): object => (Array.isArray(store) ? [...store] : { ...store });

function checkBranches(branches: CheckedProps["children"]): void {
  if (typeof branches !== "object" || !branches || Array.isArray(branches)) {
    throw new TypeError(
      "The child of <Cases> must be one object of functions. Write {{ name: () => <View /> }}.",
    );
  }
  for (const [tag, branch] of Object.entries(branches)) {
    if (branch !== undefined && typeof branch !== "function") {
      throw new TypeError(`The case "${tag}" of <Cases> is not a function. Put "() =>" before it.`);
    }
  }
}

function warnOfMissingCase(tag: string | undefined): void {
  console.warn(
    tag === undefined
      ? "<Cases> shows nothing, as its value has no tag. Set `by` to the key that holds it."
      : `<Cases> shows nothing, as it has no case "${tag}". Add that case, or a fallback.`,
  );
}
