import { createExtractor, Extractor } from "@x/ctrl-flow";
import { createSignal, For, lazy, Match, Show, Switch } from "solid-js";
import { describe, expect, test, vi } from "vitest";
import { Catch, createAsync, Dynamic, Index, inOneUpdate, Loading, mount, Portal } from "#flow-kit";
import type { View } from "#flow-kit";
import { isCollected, nextTask, settle } from "#testing";
import { createProbe, deferred } from "./probes.tsx";

const { Joint, Dest, Source } = new Extractor();

describe("a Source guarded by Show", () => {
  type User = { name: string; rank: number };
  const contents: [string, (user: () => User) => View][] = [
    ["text", (user) => <Source order={user().rank}>{user().name}</Source>],
    ["an element", (user) => <Source>{<b>{user().name}</b>}</Source>],
    [
      "a fragment",
      (user) => (
        <Source sameContext>
          {
            <>
              {user().name}
              {""}
            </>
          }
        </Source>
      ),
    ],
  ];

  test.each(contents)("never reads a null user in %s", (_, content) => {
    const [user, setUser] = createSignal<User | null>({ name: "a", rank: 1 });
    const [tick, setTick] = createSignal(0);
    const page = mount(() => (
      <Joint>
        <Dest>-</Dest>
        {tick()}
        <Show when={user()}>{content(() => user()!)}</Show>
        <Switch>
          <Match when={user()}>{(user) => content(user)}</Match>
        </Switch>
      </Joint>
    ));
    // Each round shuffles the order in which Solid tells the readers of `user`.
    for (const name of ["b", null, "c", "d", "e", null, "f", null]) {
      inOneUpdate(() => {
        setTick((tick) => tick + 1);
        setUser(name ? { name, rank: 1 } : null);
      });
      expect(page.text).toBe(`${name ? name + name : "-"}${tick()}`);
    }
  });
});

test("Sources work from Index, Portal, Dynamic and lazy", async () => {
  const Late = lazy(async () => ({ default: () => <Source order={9}>lazy</Source> }));
  const [names, setNames] = createSignal(["a", "b"]);
  const page = mount(() => (
    <Joint>
      <nav>
        <Dest />
      </nav>
      <Index each={names()}>{(name) => <Source>{name()}</Source>}</Index>
      <Portal>
        <Source order={1}>portal</Source>
      </Portal>
      <Dynamic component={Source} order={2}>
        dynamic
      </Dynamic>
      <Loading>
        <Late />
      </Loading>
    </Joint>
  ));
  await nextTask();
  setNames(["c"]);
  expect(page.text).toBe("cportaldynamiclazy");
});

test("content waits in a boundary of its own, while other content shows", async () => {
  const name = deferred<string>();
  const Name = () => {
    const value = createAsync(() => name.promise);
    return <b>{value()}</b>;
  };
  const page = mount(() => (
    <Joint>
      <Dest />
      <Source>Hi </Source>
      <Source>
        <Loading fallback="…">
          <Name />
        </Loading>
      </Source>
    </Joint>
  ));
  expect(page.text).toBe("Hi …");
  name.resolve("Ada");
  await nextTask();
  expect(page.text).toBe("Hi Ada");
});

test("a page that suspends fills the header with its data", async () => {
  const name = deferred<string>();
  const Page = () => {
    const value = createAsync(() => name.promise);
    return (
      <>
        <Source>{value()}</Source>
        <p>|{value()}</p>
      </>
    );
  };
  const page = mount(() => (
    <Joint>
      <Dest />
      <Loading fallback="…">
        <Page />
      </Loading>
    </Joint>
  ));
  expect(page.text).toBe("…");
  name.resolve("Ada");
  await nextTask();
  expect(page.text).toBe("Ada|Ada");
});

describe("errors", () => {
  const Bomb = (): View => {
    throw new Error("boom");
  };

  test("in content go to the boundary around the Dest", () => {
    const page = mount(() => (
      <Joint>
        <Catch>
          <Dest />
        </Catch>
        <Catch>
          |page
          <Source>
            <Bomb />
          </Source>
        </Catch>
      </Joint>
    ));
    expect(page.text).toBe("boom|page");
  });

  test("in a page that is being built withdraw its Source", () => {
    const page = mount(() => (
      <Joint>
        <Dest>none </Dest>
        <Catch>
          <Source>a</Source>
          <Bomb />
        </Catch>
      </Joint>
    ));
    expect(page.text).toBe("none boom");
  });
});

describe("leaks", () => {
  test.each(["Source", "Dest"])("a copy is disposed and freed when its %s goes", async (side) => {
    const [on, setOn] = createSignal(true);
    const { Probe, alive } = createProbe();
    const page = mount(() => (
      <Joint>
        <Show when={side !== "Dest" || on()}>
          <Dest />
        </Show>
        <Show when={side !== "Source" || on()}>
          <Source>
            <Probe name="a" />
          </Source>
        </Show>
      </Joint>
    ));
    const element = new WeakRef(document.body.lastElementChild!.lastElementChild!);
    expect(element.deref()!.localName).toBe("i");
    setOn(false);
    expect([page.text, alive.size]).toEqual(["", 0]);
    expect(await isCollected(element)).toBe(true);
  });

  test("disposing the Joint builds nothing and leaves nothing", () => {
    const { Joint, Dest, Source } = createExtractor();
    const { Probe, built, alive } = createProbe();
    const page = mount(() => (
      <Joint>
        <Source>
          <Probe name="a" />
        </Source>
        <Dest />
      </Joint>
    ));
    page.dispose();
    settle();
    expect([built, alive.size]).toEqual([["a"], 0]);
  });
});

test("mounting or removing many Sources at once sorts them once, not once each", () => {
  const sortedItems = (count: number) => {
    const all = Array.from({ length: count }, (_, index) => (index * 7919) % count);
    const [rows, setRows] = createSignal(all);
    const sort = vi.spyOn(Array.prototype, "sort");
    const page = mount(() => (
      <Joint>
        <Dest />
        <For each={rows()}>{(row) => <Source order={row}>.</Source>}</For>
      </Joint>
    ));
    expect(page.text).toHaveLength(count);
    expect([[], all].map((next) => (setRows(next), page.text.length))).toEqual([0, count]);
    page.dispose();
    const sorted = (sort.mock.contexts as unknown[][]).flat().length;
    sort.mockRestore();
    return sorted;
  };
  const few = sortedItems(50);
  expect(few).toBeGreaterThanOrEqual(100);
  expect(sortedItems(500)).toBeLessThanOrEqual(few * 10);
});
