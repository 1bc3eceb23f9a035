import {
  createCell,
  createChildren,
  createContext,
  createLazyMemo,
  createObserver,
  provide,
  Show,
  useContext,
} from "@x/core";
import type { Accessor, View } from "@x/core";

/** All that Solid's `Switch` asks of a child. `Match` returns its props, which have this shape. */
type Branch = Parameters<typeof Show>[0];

// JSX does not carry a type from parent to child, so a Case cannot know what its On holds.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type OnValue = any;

interface Subject {
  value: Accessor<unknown>;
  is(candidate: unknown): boolean;
}

const SubjectContext = /* @__PURE__ */ createContext<Subject | null>(null, "On");

/**
 * The props of `On`.
 *
 * @example
 * const OnStatus = (props: OnProps<Status>) => <On {...props} />;
 */
export interface OnProps<T> {
  /** What the Cases are tested against. */
  value: T;
  /** Compares it with a Case's `value`, in place of `===`. */
  equals?: (value: T, candidate: T) => boolean;
  /** The name that solid-ctrl-flow has for `equals`. */
  onCompare?: (value: T, candidate: T) => boolean;
  children?: View;
}

/**
 * Gives the `Case`s in it a value to test. It stands in Solid's `Switch`, like a `Match`.
 *
 * @example
 * <Switch fallback="Unknown">
 *   <On value={status()}>
 *     <Case value="idle">Ready</Case>
 *     <Case value="busy">Working</Case>
 *   </On>
 * </Switch>
 */
export function On<T>(props: OnProps<T>): View {
  // Lazy like a Match's `when`, so that an earlier branch can guard it.
  const value = createLazyMemo(() => props.value);
  const is = (candidate: unknown): boolean => {
    const equals = props.equals ?? props.onCompare;
    return equals ? equals(value(), candidate as T) : value() === candidate;
  };
  const branches = createChildren(() =>
    provide(SubjectContext, { value, is }, () => props.children),
  );

  // One branch keyed by its winner: handed a list, Switch would rebuild whenever the list changed.
  return toView({
    get when() {
      return ([branches()].flat() as (Branch | undefined)[]).find((branch) => branch?.when);
    },
    keyed: true,
    children: (winner: Branch) => Show(winner),
  });
}

interface ValueProps {
  /** Matches when the On's value equals this. */
  value: unknown;
  pred?: undefined;
  keyed?: undefined;
  children?: View;
}

interface PredicateProps<T, R> {
  value?: undefined;
  /** Matches when it returns something truthy for the On's value. */
  pred: (value: T) => R | undefined | null | false;
}

interface UnkeyedProps<T, R> extends PredicateProps<T, R> {
  keyed?: false;
  children?: View | ((result: Accessor<NonNullable<R>>) => View);
}

interface KeyedProps<T, R> extends PredicateProps<T, R> {
  /** Hands a function child the result itself, and reruns it when the result changes. */
  keyed: true;
  children?: View | ((result: NonNullable<R>) => View);
}

/**
 * The props of `Case`.
 *
 * @example
 * const Branch = <T, R>(props: CaseProps<T, R>) => <Case {...props} />;
 */
export type CaseProps<T, R> = ValueProps | UnkeyedProps<T, R> | KeyedProps<T, R>;

/**
 * A branch of an `On`, chosen by `value` or by `pred`.
 *
 * @example
 * <Case pred={(status: string) => /^error: (.*)/.exec(status)}>
 *   {(match) => <p>{match()[1]}</p>}
 * </Case>
 */
export function Case<T = OnValue, R = unknown>(props: UnkeyedProps<T, R>): View;
export function Case<T = OnValue, R = unknown>(props: KeyedProps<T, R>): View;
export function Case(props: ValueProps): View;
export function Case<T, R>(props: CaseProps<T, R>): View {
  const subject = useContext(SubjectContext);
  if (!subject) {
    // Thrown from here, it would break the Switch too, and a boundary would show that error instead.
    createObserver(() => {
      throw new Error("<Case> is outside an <On>. Wrap it in <On value={…}>.");
    });
    return toView({ when: false, keyed: false, children: null });
  }

  const test = createLazyCall((value) => props.pred?.(value as T));
  const result = createLazyMemo(() =>
    props.pred ? test(subject.value()) : subject.is(props.value),
  );
  return toView({
    get when() {
      return result();
    },
    keyed: props.keyed,
    get children() {
      return props.children;
    },
  });
}

/**
 * Calls `fn` anew only if its argument, or something that it read, has changed. A lazy memo wakes
 * its readers for an equal value too, and a predicate's new result would rebuild a keyed Case.
 */
function createLazyCall<R>(fn: (argument: unknown) => R): (argument: unknown) => R {
  const [track, notify] = createCell(undefined, { equals: false });
  let last: [unknown] | undefined;
  const result = createLazyMemo(() => {
    track();
    return fn(last![0]);
  });
  return (argument) => {
    const hasChanged = last && last[0] !== argument;
    last = [argument];
    if (hasChanged) notify();
    return result();
  };
}

const toView = (branch: Branch): View => branch as unknown as View;
