import { Case, On } from "@x/ctrl-flow";
import { createSignal, For, Match, Switch } from "solid-js";
import { expect, test, vi } from "vitest";
import { Catch, createAsync, Loading, mount } from "#flow-kit";
import { nextTask, settle } from "#testing";
import { createProbe, deferred } from "./probes.tsx";

test("the first match wins, among Cases, Matches and other Ons", () => {
  const [status, setStatus] = createSignal("idle");
  const [urgent, setUrgent] = createSignal(false);
  const page = mount(() => (
    <Switch>
      <Match when={urgent()}>urgent</Match>
      <On value={status()}>
        <Case value="idle">first</Case>
        <Case value="idle">second</Case>
        <Case pred={(status) => status.startsWith("err")}>failed</Case>
      </On>
      <On value={status().length}>
        <Case value={4}>four letters</Case>
      </On>
      <Match when>default</Match>
    </Switch>
  ));
  const after = (next: string) => (setStatus(next), page.text);
  expect(["idle", "errs", "busy", "?"].map(after)).toEqual([
    "first",
    "failed",
    "four letters",
    "default",
  ]);
  setUrgent(true);
  expect(after("idle")).toBe("urgent");
});

test("falsy values are values, and a Case is strict", () => {
  const values = [0, "", false, null, undefined];
  const [value, setValue] = createSignal<unknown>("0");
  const page = mount(() => (
    <Switch fallback="none">
      <On value={value()}>
        <For each={values}>{(each, index) => <Case value={each}>{index()}</Case>}</For>
      </On>
    </Switch>
  ));
  expect(page.text).toBe("none");
  expect(values.map((each) => (setValue(each), page.text)).join("")).toBe("01234");
});

test("`equals` replaces ===", () => {
  const page = mount(() => (
    <Switch>
      <On value="ABC" equals={(value, candidate) => value.toLowerCase() === candidate}>
        <Case value="abc">same</Case>
      </On>
    </Switch>
  ));
  expect(page.text).toBe("same");
});

test("On's value is evaluated once a change, and not when a Case changes", () => {
  const [value, setValue] = createSignal(1);
  const [target, setTarget] = createSignal(3);
  const read = vi.fn(value);
  const page = mount(() => (
    <Switch fallback="none">
      <On value={read()}>
        <Case value={1}>one</Case>
        <Case value={2}>two</Case>
        <Case value={target()}>target</Case>
      </On>
    </Switch>
  ));
  expect([2, 4, 3].map((next) => (setValue(next), page.text))).toEqual(["two", "none", "target"]);
  setTarget(5);
  expect(page.text).toBe("none");
  expect(read).toHaveBeenCalledTimes(4);
});

test("an earlier branch guards the value and the predicates after it", () => {
  const [user, setUser] = createSignal<{ role: string | null } | null>(null);
  const page = mount(() => (
    <Switch>
      <Match when={!user()}>anonymous</Match>
      <On value={user()!.role}>
        <Case value={null}>no role</Case>
        <Case pred={(role: string) => role.length}>{(length) => <>{length()}</>}</Case>
      </On>
    </Switch>
  ));
  const users = [{ role: "admin" }, null, { role: "x" }, { role: null }, null, { role: "ab" }];
  expect(users.map((next) => (setUser(next), page.text))).toEqual([
    "5",
    "anonymous",
    "1",
    "no role",
    "anonymous",
    "2",
  ]);
});

test("a function child gets the predicate's result: an accessor, or the value with keyed", () => {
  const [text, setText] = createSignal("a1");
  const digit = (text: string) => /\d/.exec(text)?.[0];
  const plain = vi.fn((digit: () => string) => <>{digit()}</>);
  const keyed = vi.fn((digit: string) => digit);
  const page = mount(() => (
    <>
      <Switch>
        <On value={text()}>
          <Case pred={digit}>{plain}</Case>
        </On>
      </Switch>
      <Switch>
        <On value={text()}>
          <Case keyed pred={digit}>
            {keyed}
          </Case>
        </On>
      </Switch>
    </>
  ));
  expect(["b1", "b2", "b"].map((next) => (setText(next), page.text))).toEqual(["11", "22", ""]);
  expect(plain).toHaveBeenCalledOnce();
  expect(keyed.mock.calls).toEqual([["1"], ["2"]]);
});

test("a winner is not rebuilt when the value or the list of Cases changes", () => {
  const [value, setValue] = createSignal(10);
  const [exact, setExact] = createSignal([1]);
  const { Probe, built } = createProbe();
  const Large = () => (
    <Case pred={(value: number) => value > 5}>
      <Probe name="large" />
    </Case>
  );
  const page = mount(() => (
    <Switch>
      <On value={value()}>
        <For each={exact()}>{(each) => <Case value={each}>exact</Case>}</For>
        <Large />
      </On>
    </Switch>
  ));
  setValue(11);
  settle();
  setExact([2, 3]);
  expect(page.text).toBe("large");
  expect(built).toEqual(["large"]);
  setExact([11]);
  expect(page.text).toBe("exact");
});

test("an On holds Matches and other Ons too", () => {
  const page = mount(() => (
    <Switch>
      <On value={1}>
        <Match when={false}>no</Match>
        <On value={2}>
          <Case value={1}>outer</Case>
          <Case value={2}>inner</Case>
        </On>
      </On>
    </Switch>
  ));
  expect(page.text).toBe("inner");
});

test("an async value suspends", async () => {
  const status = deferred<string>();
  const page = mount(() => {
    const value = createAsync(() => status.promise);
    return (
      <Loading fallback="wait">
        <Switch>
          <On value={value()}>
            <Case value="ok">done</Case>
          </On>
        </Switch>
      </Loading>
    );
  });
  expect(page.text).toBe("wait");
  status.resolve("ok");
  await nextTask();
  expect(page.text).toBe("done");
});

test("a Case outside an On says so", () => {
  const page = mount(() => (
    <Catch>
      <Switch>
        <Case value={1}>one</Case>
      </Switch>
    </Catch>
  ));
  expect(page.text).toMatch("<Case> is outside an <On>");
});

test("a keyed Case stays while the On's value is equal, and follows what its predicate reads", () => {
  const [user, setUser] = createSignal({ status: "error: a" });
  const [pattern, setPattern] = createSignal(/: (.*)/);
  const build = vi.fn();
  const page = mount(() => (
    <Switch>
      <On value={user().status}>
        <Case keyed pred={(status: string) => pattern().exec(status)}>
          {(match) => (build(), match[1])}
        </Case>
      </On>
    </Switch>
  ));
  setUser({ status: "error: a" });
  expect([page.text, build.mock.calls.length]).toEqual(["a", 1]);
  setUser({ status: "error: b" });
  expect([page.text, build.mock.calls.length]).toEqual(["b", 2]);
  setPattern(/(.*):/);
  expect([page.text, build.mock.calls.length]).toEqual(["error", 3]);
});

test("onCompare works as equals", () => {
  const page = mount(() => (
    <Switch fallback="no">
      <On value="A" onCompare={(a, b) => a.toLowerCase() === b}>
        <Case value="a">yes</Case>
      </On>
    </Switch>
  ));
  expect(page.text).toBe("yes");
});
