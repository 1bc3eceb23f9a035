import { debug, ReactiveContext, runWithContext, SameContext } from "@x/ctrl-flow";
import { createSignal, getOwner, onCleanup, Show, useContext } from "solid-js";
import type { Owner } from "solid-js";
import { describe, expect, test, vi } from "vitest";
import { Catch, mount, Provide } from "#flow-kit";
import { inRoot, observe } from "#testing";
import { createProbe, Theme, ThemeName } from "./probes.tsx";

describe("SameContext", () => {
  function captureOwner() {
    let owner: Owner | null = null;
    const Capture = () => ((owner = getOwner()), null);
    const page = mount(() => (
      <Provide context={Theme} value="there ">
        <Capture />
      </Provide>
    ));
    return { owner, dispose: page.dispose };
  }

  test("gives its children the owner's contexts, and leaves its siblings alone", () => {
    const { owner } = captureOwner();
    const page = mount(() => (
      <Provide context={Theme} value="here ">
        <ThemeName />
        <SameContext owner={owner}>
          <ThemeName />
        </SameContext>
        <ThemeName />
        <SameContext owner={null}>
          <ThemeName />
        </SameContext>
      </Provide>
    ));
    expect(page.text).toBe("here there here plain");
  });

  test("children live and end with their own place, and not with the owner", () => {
    const there = captureOwner();
    const [user, setUser] = createSignal<{ name: string } | null>({ name: "a" });
    const { Probe, alive } = createProbe();
    const page = mount(() => (
      <Show when={user()}>
        <SameContext owner={there.owner}>
          <Probe name=">" />
          {user()!.name}
        </SameContext>
      </Show>
    ));
    there.dispose();
    setUser({ name: "b" });
    expect([page.text, alive.size]).toEqual([">b", 1]);
    setUser(null);
    expect([page.text, alive.size]).toEqual(["", 0]);
  });
});

describe("ReactiveContext", () => {
  const size = ReactiveContext.create(1, "size");

  test("has its default with no Provider, and with no owner", () => {
    expect([size(), size.get(), inRoot(() => size()), debug()]).toEqual([1, 1, 1, false]);
    expect(ReactiveContext.create()()).toBeUndefined();
  });

  test("follows the Provider's value without rebuilding, and no value means the default", () => {
    const [value, setValue] = createSignal<number | undefined>(2);
    const { Probe, built } = createProbe();
    const page = mount(() => (
      <size.Provider value={9}>
        <size.Provider value={value()}>
          <Probe name=">" />
          {size()}
        </size.Provider>
        <size.Provider>{size()}</size.Provider>
        {size()}
      </size.Provider>
    ));
    expect([2, 0, undefined].map((next) => (setValue(next), page.text))).toEqual([
      ">219",
      ">019",
      ">119",
    ]);
    expect(built).toHaveLength(1);
  });

  test("`get` and `ctx` give an accessor that works away from its owner", () => {
    const [value, setValue] = createSignal(2);
    let accessors!: (() => number)[];
    const Capture = () => ((accessors = [size.get, useContext(size.ctx)]), null);
    mount(() => (
      <size.Provider value={Math.abs(value())}>
        <Capture />
      </size.Provider>
    ));
    const reader = observe(() => accessors.map((get) => get()));
    setValue(-2);
    expect(reader.reruns).toBe(0);
    setValue(3);
    expect(reader.value).toEqual([3, 3]);
  });

  test("runWith sets the value for one call", () => {
    expect(size.runWith(5, (value) => [value, size()])).toEqual([5, 5]);
    expect([debug.runWith(true, () => debug()), debug()]).toEqual([true, false]);
  });
});

describe("runWithContext", () => {
  test("sets the context, returns the result untouched and disposes what was made", () => {
    const cleanup = vi.fn();
    const result = runWithContext(Theme, "dark", (value) => {
      onCleanup(cleanup);
      const seen = [value, useContext(Theme), cleanup.mock.calls.length];
      return () => seen;
    });
    expect(result()).toEqual(["dark", "dark", 0]);
    expect(cleanup).toHaveBeenCalledOnce();
  });

  test("throws to its caller, whose contexts are untouched, even under a boundary", () => {
    const cleanup = vi.fn();
    const Caller = () => {
      const fail = () => {
        onCleanup(cleanup);
        throw new RangeError("no");
      };
      expect(() => runWithContext(Theme, "dark", fail)).toThrow(RangeError);
      return <ThemeName />;
    };
    const page = mount(() => (
      <Catch>
        <Provide context={Theme} value="outer">
          <Caller />
        </Provide>
      </Catch>
    ));
    expect(page.text).toBe("outer");
    expect(cleanup).toHaveBeenCalledOnce();
  });

  test("keeps the caller's other contexts, and subscribes it to nothing", () => {
    const [count, setCount] = createSignal(0);
    const reader = observe(() =>
      runWithContext(Theme, "dark", () => debug.runWith(true, () => useContext(Theme) + count())),
    );
    setCount(1);
    expect(reader.seen).toEqual(["dark0"]);
  });
});
