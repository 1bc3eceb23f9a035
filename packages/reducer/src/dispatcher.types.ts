import type { ActionMap } from "./actions.types.ts";

/** One action, by its dotted name. A dispatcher is typed by a union of these. */
type Route<Type extends string = string, Args = unknown[], Result = unknown> = {
  type: Type;
  args: Args;
  result: Result;
};

/** A handler gets one argument at most. */
type Payload<Args extends unknown[]> = Args extends []
  ? []
  : [] extends Args
    ? [payload?: Args[0]]
    : [payload: Args[0]];

export type Routes<Group, Prefix extends string = ""> = string extends keyof Group
  ? Route<`${Prefix}${string}`, [payload?: unknown]>
  : {
      [Name in keyof Group & (string | number)]: Group[Name] extends (
        ...args: infer Args
      ) => infer Result
        ? Route<`${Prefix}${Name}`, Payload<Args>, Result>
        : Routes<Group[Name], `${Prefix}${Name}.`>;
    }[keyof Group & (string | number)];

type TypeOf<All> = All extends Route<infer Type> ? Type : never;

/** `"a" | "a.b"` for `"a.b.c"`. */
type GroupOf<Type> = Type extends `${infer Head}.${infer Rest}`
  ? Head | `${Head}.${GroupOf<Rest>}`
  : never;

type NameOf<All> = TypeOf<All> | GroupOf<TypeOf<All>>;

type Within<All, Name> = Extract<All, { type: Name | `${Name & string}.${string}` }>;

type Below<All, Group extends string> =
  All extends Route<`${Group}.${infer Type}`, infer Args, infer Result>
    ? Route<Type, Args, Result>
    : never;

type Call<All> =
  All extends Route<infer Type, infer Args extends unknown[]> ? [type: Type, ...Args] : never;

type ArgsOf<All, Type> =
  All extends Route<infer Own, infer Args extends unknown[]>
    ? Type extends Own
      ? Args
      : never
    : never;

type ResultOf<All, Type> =
  All extends Route<infer Own, unknown[], infer Result>
    ? Type extends Own
      ? Result
      : never
    : never;

type Send<All> = <Type extends TypeOf<All>>(
  type: Type,
  ...payload: ArgsOf<All, Type>
) => ResultOf<All, Type>;

/** The calls that a dispatcher takes. It decides which dispatcher is assignable to which. */
interface Accepting<Calls> {
  readonly "~accepts"?: (call: Calls) => void;
}

type Narrowing<All> = {
  /** A dispatcher for these actions and groups alone. */
  subset<Name extends NameOf<All>>(names: readonly Name[]): RouteDispatcher<Within<All, Name>>;
  /** A dispatcher for one group, which takes its actions without the group's name. */
  prefix<Group extends GroupOf<TypeOf<All>>>(group: Group): RouteDispatcher<Below<All, Group>>;
};

/**
 * The type that is inferred for a dispatcher, exported so that declaration files can name it.
 * To write one, use `Dispatcher` or `SubDispatcher`.
 *
 * @example
 * export const forToolbar = dispatch.subset(["undo"]); // a RouteDispatcher
 */
export type RouteDispatcher<All> = Send<All> & Narrowing<All> & Accepting<Call<All>>;

/** What `setup` gets when the actions are inferred, as their types come from its own result. */
export interface LooseDispatcher {
  (type: string, payload?: unknown): unknown;
  subset(names: readonly string[]): LooseDispatcher;
  prefix(group: string): LooseDispatcher;
}

/**
 * A function that dispatches the declared actions.
 *
 * @example
 * const reset = (dispatch: DispatchFn<{ reset: void }>) => dispatch("reset");
 */
export type DispatchFn<Actions> = Send<Routes<ActionMap<Actions>>>;

/**
 * A `DispatchFn` with `subset` and `prefix`.
 *
 * @example
 * const DispatchContext = createContext<Dispatcher<Actions>>();
 */
export type Dispatcher<Actions> = RouteDispatcher<Routes<ActionMap<Actions>>>;

/**
 * A dispatcher for some actions or groups. A full one is assignable to it, at no run-time cost.
 *
 * @example
 * const forToolbar: SubDispatcher<Actions, "undo" | "todos"> = dispatch;
 */
export type SubDispatcher<
  Actions,
  Name extends NameOf<Routes<ActionMap<Actions>>>,
> = RouteDispatcher<Within<Routes<ActionMap<Actions>>, Name>>;
