import { createExtractor, Extractor } from "@x/ctrl-flow";
import fc from "fast-check";
import { createSignal, For, Show } from "solid-js";
import { expect, test, vi } from "vitest";
import { createAsync, inTransition, Loading, mount } from "#flow-kit";
import { nextTask, seeded } from "#testing";
import { deferred } from "./probes.tsx";

const extractor = new Extractor("Toolbar");
const { Joint, Dest, Source } = extractor;

function Header() {
  const count = extractor.getSourceCount!;
  return (
    <header>
      {count()}:<Dest>none</Dest>
    </header>
  );
}

test("the count and the content follow navigations", async () => {
  const [route, setRoute] = createSignal("a");
  const page = mount(() => (
    <Joint>
      <Header />
      <Loading>
        <For each={[route()]}>{(name) => name && <Source>{name}</Source>}</For>
      </Loading>
    </Joint>
  ));
  const seen = [];
  for (const next of ["b", "c", "", "a"]) {
    inTransition(() => setRoute(next));
    await nextTask();
    seen.push(page.text);
  }
  expect(seen).toEqual(["1:b", "1:c", "0:none", "1:a"]);
});

test("a Source that is switched while a navigation is held shows at once, and alone", async () => {
  const [isNext, setNext] = createSignal(false);
  const [isOn, setOn] = createSignal(false);
  const data = deferred<string>();
  const Next = () => {
    const value = createAsync(() => data.promise);
    return [<Source order={1}>new</Source>, <p>{value()}</p>];
  };
  const page = mount(() => (
    <Joint>
      <Header />
      <aside>
        <Show when={isOn()}>
          <Source>!</Source>
        </Show>
      </aside>
      <main>
        <Loading fallback="…">
          <For each={[isNext()]}>{(next) => (next ? <Next /> : <Source>old</Source>)}</For>
        </Loading>
      </main>
    </Joint>
  ));
  const header = async () => (await nextTask(), page.find("header").textContent);
  inTransition(() => setNext(true));
  expect(await header()).toBe("1:old");
  setOn(true);
  expect(await header()).toBe("2:old!");
  setOn(false);
  expect(await header()).toBe("1:old");
  setOn(true);
  data.resolve("data");
  expect(await header()).toBe("2:!new");
});

test.each(["static", "reactive"])("a select gets its %s value from a Dest's options", (kind) => {
  const [value] = createSignal("b");
  const { set } = Object.getOwnPropertyDescriptor(HTMLSelectElement.prototype, "value")!;
  const page = mount(() => (
    <Joint>
      <Show when={kind === "static"} fallback={<select value={value()}>{<Dest />}</select>}>
        <select value="b">
          <Dest />
        </select>
      </Show>
      <For each={["a", "b", "c"]}>{(name) => <Source>{<option>{name}</option>}</Source>}</For>
    </Joint>
  ));
  expect(page.find<HTMLSelectElement>("select").value).toBe("b");
  return nextTask().then(() =>
    expect(Object.getOwnPropertyDescriptor(HTMLSelectElement.prototype, "value")!.set).toBe(set),
  );
});

test("adding, moving or removing one Source among many sorts no other", () => {
  const all = Array.from({ length: 300 }, (_, index) => index);
  const [order, setOrder] = createSignal<number>();
  const page = mount(() => (
    <Joint>
      <Dest />
      <For each={all}>{(row) => <Source order={row}>.</Source>}</For>
      <Show when={order()}>
        <Source order={order()}>x</Source>
      </Show>
    </Joint>
  ));
  const sort = vi.spyOn(Array.prototype, "sort");
  const places = [99.5, 199.5, undefined].map((next) => (setOrder(next), page.text.indexOf("x")));
  const sorted = (sort.mock.contexts as unknown[][]).flat().length;
  sort.mockRestore();
  expect(places).toEqual([100, 200, -1]);
  // Solid 2 sorts an item or two of its own.
  expect(sorted).toBeLessThan(5);
});

test("after any changes, at once or in transitions, the page is what the state says", async () => {
  const { Joint, Dest, Source } = createExtractor();
  const step = fc.record({
    sources: fc.shuffledSubarray([0, 1, 2, 3]),
    dests: fc.subarray([0, 1]),
    isReversed: fc.boolean(),
    isTransition: fc.boolean(),
  });
  const label = (source: number) => <b>{source}</b>;
  const property = fc.asyncProperty(fc.array(step, { maxLength: 6 }), async (steps) => {
    const [state, setState] = createSignal({ sources: [0], dests: [0], isReversed: false });
    const page = mount(() => (
      <Loading>
        <Joint>
          <For each={state().dests}>{() => <p>({<Dest>-</Dest>})</p>}</For>
          <For each={state().sources}>
            {(source) => (
              <Source recycled={source < 2} order={state().isReversed ? -source : source}>
                {label(source)}
              </Source>
            )}
          </For>
        </Joint>
      </Loading>
    ));
    for (const next of steps) {
      if (next.isTransition) inTransition(() => setState(next));
      else setState(next);
      await nextTask();
      const sorted = next.sources.toSorted((a, b) => (next.isReversed ? b - a : a - b));
      const dests = [sorted, sorted.filter((source) => source > 1)]
        .slice(0, next.dests.length)
        .map((list) => `(${list.join("") || "-"})`);
      // Which Dest is the first depends on which came first.
      const expected = [dests.join(""), dests.toReversed().join("")];
      expect(dests.length ? expected : [next.sources.join("")]).toContain(page.text);
    }
    page.dispose();
  });
  await fc.assert(property, seeded);
});
