import {
  bind,
  bindTwoWay,
  Case,
  createExtractor,
  createReactiveResource,
  debug,
  Enfold,
  Extractor,
  forceSignal,
  memoProps,
  On,
  ReactiveContext,
  runWithContext,
  SameContext,
  splitAndMemoProps,
  toSetter,
  toSignal,
  untrackCall,
  unwrap,
  unwrapSignal,
} from "@x/ctrl-flow";
import { createSignalRef } from "@x/ref";
import { createContext, createSignal, getOwner, Switch } from "solid-js";
import { expectTypeOf, test } from "vitest";

declare const url: string | undefined;
declare const props: { a: number; b?: string; c: boolean };

test("Enfold narrows `when`, as an accessor or as the value", () => {
  <Enfold
    when={url}
    template={(content, url) => (expectTypeOf(url()).toEqualTypeOf<string>(), content())}
  />;
  <Enfold
    keyed
    when={url}
    template={(content, url) => (expectTypeOf(url).toEqualTypeOf<string>(), (<b>{content()}</b>))}
  />;
  // @ts-expect-error a template is required
  <Enfold when={url} />;
});

test("On types `equals`, and a Case types its predicate's result", () => {
  <Switch>
    <On value={url} equals={(value) => (expectTypeOf(value).toEqualTypeOf<typeof url>(), true)}>
      <Case value={undefined}>none</Case>
      <Case pred={(text) => text.startsWith("err")}>error</Case>
      <Case pred={(text: string) => /x/.exec(text)}>
        {(match) => (expectTypeOf(match()).toEqualTypeOf<RegExpExecArray>(), null)}
      </Case>
      <Case keyed pred={(text: string) => text !== "" && text.length}>
        {(length) => (expectTypeOf(length).toEqualTypeOf<number>(), null)}
      </Case>
    </On>
  </Switch>;
  // @ts-expect-error it needs a value or a predicate
  <Case>nothing</Case>;
  // @ts-expect-error and not both
  <Case value={1} pred={() => true} />;
});

test("an Extractor's members are components, and its counts may be missing", () => {
  const { Joint, Dest, Source, SameContextSource } = createExtractor();
  <Joint>
    <Dest>none</Dest>
    <Source order={1} sameContext>
      <SameContext owner={getOwner()}>a</SameContext>
    </Source>
  </Joint>;
  // @ts-expect-error an order is a number
  <SameContextSource order="1" />;
  expectTypeOf(new Extractor().getDestCount).toEqualTypeOf<(() => number) | undefined>();
});

test("bindings infer both sides, from pairs and refs", () => {
  const [count, text, ref] = [createSignal(0), createSignal(""), createSignalRef(0)];
  expectTypeOf(bind(count, ref)).toEqualTypeOf<() => void>();
  bind(count[0], createSignal<number | undefined>()[1]);
  bind(ref, text[1], (value, previous) => {
    expectTypeOf([value, previous] as const).toEqualTypeOf<readonly [number, string]>();
    return previous;
  });
  bindTwoWay(count, ref);
  bindTwoWay(ref, text, String, Number);
  bindTwoWay(
    count,
    text,
    (value) => value.toFixed(),
    (value) => value.length,
  );
  // @ts-expect-error different types need a conversion
  bind(count, text);
  // @ts-expect-error of the right type
  bind(count, text, (value: number) => value);
  // @ts-expect-error in both directions
  bindTwoWay(count, text, String);
  // @ts-expect-error an accessor cannot be written
  bindTwoWay(count, count[0]);
});

test("the signal helpers keep the value's type", () => {
  const count = createSignal(0);
  expectTypeOf(toSetter(count[0], () => {})((n) => n + 1)).toEqualTypeOf<number>();
  expectTypeOf(toSignal(props, "a")[0]()).toEqualTypeOf<number>();
  const [viaAccessors] = toSignal(
    () => props,
    () => "c",
  );
  expectTypeOf(viaAccessors()).toEqualTypeOf<boolean>();
  expectTypeOf(unwrapSignal(() => count)[0]()).toEqualTypeOf<number>();
  expectTypeOf(forceSignal(createSignalRef(""))[0]()).toEqualTypeOf<string>();
  // @ts-expect-error no such key
  toSignal(props, "z");
});

test("the prop helpers pick and omit", () => {
  expectTypeOf(memoProps(props)).toEqualTypeOf<typeof props>();
  expectTypeOf(memoProps(props, ["b"])).toEqualTypeOf<{ b?: string }>();
  expectTypeOf(splitAndMemoProps(props, ["a"], ["b"])).toEqualTypeOf<
    [{ a: number }, { b?: string }, { c: boolean }]
  >();
  // @ts-expect-error no such prop
  splitAndMemoProps(props, ["z"]);
});

test("contexts and calls infer their results", () => {
  const size = ReactiveContext.create(1);
  expectTypeOf([size(), size.get(), size.runWith(2, (n) => n)]).toEqualTypeOf<number[]>();
  expectTypeOf(ReactiveContext.create<string>()()).toEqualTypeOf<string | undefined>();
  expectTypeOf(debug()).toEqualTypeOf<boolean>();
  // @ts-expect-error the wrong type of value
  <size.Provider value="1" />;
  expectTypeOf(runWithContext(createContext("a"), "b", (s) => s.length)).toEqualTypeOf<number>();
  // @ts-expect-error the wrong type of value
  runWithContext(createContext("a"), 1, () => {});
  expectTypeOf(untrackCall((a: number, b: string) => [a, b], 1, "")).toEqualTypeOf<
    (string | number)[]
  >();
  // @ts-expect-error a missing argument
  untrackCall((a: number) => a);
  expectTypeOf(unwrap(() => new Map<string, number>()).get("")).toEqualTypeOf<number | undefined>();
  expectTypeOf(createReactiveResource(async () => 1).latest).toEqualTypeOf<number | undefined>();
});

test("bind takes a source that is narrower than its destination", () => {
  const stop = bind(createSignal<"a" | "b">("a"), createSignal<string | undefined>());
  expectTypeOf(stop).toEqualTypeOf<() => void>();
});
