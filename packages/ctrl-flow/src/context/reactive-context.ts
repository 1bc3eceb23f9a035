import { createDerived, provide, useContext } from "@x/core";
import type { Accessor, Context, View } from "@x/core";
import { createLastingContext } from "./lasting-context.ts";
import { runWithContext } from "./run-with-context.ts";

/** A context whose value can change. */
export interface ReactiveContext<T> {
  /** The current value. */
  (): T;
  /** The value's accessor for the current owner. Keep it to read the value in an event handler. */
  readonly get: Accessor<T>;
  /** The plain context, which holds that accessor. */
  readonly ctx: Context<Accessor<T>>;
  /** Provides `value`, or the default while it is `undefined`. */
  readonly Provider: (props: { value?: T; children?: View }) => View;
  /** `runWithContext` for this context. */
  readonly runWith: <R>(value: T, fn: (value: T) => R) => R;
}

function create<T>(defaultValue: T, name?: string): ReactiveContext<T>;
function create<T>(defaultValue?: undefined, name?: string): ReactiveContext<T | undefined>;
function create<T>(defaultValue: T, name?: string): ReactiveContext<T> {
  const ctx = createLastingContext<Accessor<T>>(() => defaultValue, name);
  const orDefault = (value: T | undefined): T => (value === undefined ? defaultValue : value);
  const members: Omit<ReactiveContext<T>, "get"> = {
    ctx,
    Provider: (props) =>
      provide(
        ctx,
        createDerived(() => orDefault(props.value)),
        () => props.children,
      ),
    runWith: (value, fn) =>
      runWithContext(
        ctx,
        () => orDefault(value),
        (get) => fn(get()),
      ),
  };
  const read = Object.assign(() => useContext(ctx)(), members);
  return Object.defineProperty(read, "get", { get: () => useContext(ctx) }) as ReactiveContext<T>;
}

/**
 * Makes contexts whose provided value is reactive.
 *
 * @example
 * const theme = ReactiveContext.create("light");
 * const Label = () => <p class={theme()}>Hello</p>;
 *
 * <theme.Provider value={dark() ? "dark" : "light"}><Label /></theme.Provider>
 */
export const ReactiveContext = { create };

/**
 * A ready context for a debug flag, `false` by default.
 *
 * @example
 * const Details = () => <Show when={debug()}>Rendered at {Date.now()}</Show>;
 *
 * <debug.Provider value={true}><Details /></debug.Provider>
 */
export const debug: ReactiveContext<boolean> = /* @__PURE__ */ create(false, "debug");
