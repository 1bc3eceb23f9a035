import { untrackCall, unwrap } from "@x/ctrl-flow";
import { createSignal, For } from "solid-js";
import { describe, expect, test } from "vitest";
import { merge, mount } from "#flow-kit";
import { createStore, inRoot, observe, settle } from "#testing";

describe("unwrap", () => {
  test("forwards reads, `in`, keys and spread to the current value, frozen or not", () => {
    const [value, setValue] = createSignal<Record<string, number>>(Object.freeze({ a: 1 }));
    const object = unwrap(value);
    const reader = observe(() => [object.a, "b" in object, Object.keys(object), { ...object }]);
    setValue({ b: 2 });
    expect(reader.seen).toEqual([
      [1, false, ["a"], { a: 1 }],
      [undefined, true, ["b"], { b: 2 }],
    ]);
    expect([typeof object, JSON.stringify(object)]).toEqual(["object", '{"b":2}']);
  });

  test("forwards writes, which subscribe to nothing", () => {
    const first: Record<string, number> = { a: 1 };
    const [value, setValue] = createSignal(first);
    const object = unwrap(value);
    const writer = observe(() => [(object.b = 2), delete object.a]);
    setValue({});
    expect([writer.reruns, first]).toEqual([0, { b: 2 }]);
  });

  test("forwards calls, with `this`", () => {
    const [sign, setSign] = createSignal(1);
    const scale = unwrap(() => {
      const factor = sign();
      return function (this: { base: number }, by: number) {
        return this.base * by * factor;
      };
    });
    const reader = observe(() => ({ base: 2, scale }).scale(3));
    setSign(-1);
    expect(reader.seen).toEqual([6, -6]);
  });

  test("methods of a Map and of a class work", () => {
    class Counter {
      #count = 0;
      next() {
        return ++this.#count;
      }
    }
    const [map, counter] = [new Map([["a", 1]]), new Counter()];
    const [viaMap, viaCounter] = [unwrap(() => map), unwrap(() => counter)];
    viaMap.set("b", 2);
    expect([viaMap.size, [...viaMap].length, viaCounter.next()]).toEqual([2, 2, 1]);
    expect(viaCounter).toBeInstanceOf(Counter);
    expect(viaCounter.constructor).toBe(Counter);
  });

  test("an array stays an array, and works in For", () => {
    const [list, setList] = createSignal<readonly string[]>(Object.freeze(["a"]));
    const items = unwrap(list);
    expect([Array.isArray(items), Object.keys(items)]).toEqual([true, ["0"]]);
    const page = mount(() => <For each={items}>{(item) => item}</For>);
    setList(["b", "c"]);
    expect(page.text).toBe("bc");
  });

  test("spreads in JSX, whether the value is plain, merged props or a store", () => {
    const values = inRoot(() => [
      merge({ id: "a" }, () => ({})),
      createStore({ title: "b" })[0],
      { dir: "ltr" },
    ]);
    const [index, setIndex] = createSignal(0);
    const attributes = unwrap<object>(() => values[index()]!);
    const Box = (props: object) => <p {...props} />;
    const page = mount(() => <Box lang="en" {...attributes} />);
    expect([0, 1, 2].map((next) => (setIndex(next), page.html))).toEqual([
      '<p lang="en" id="a"></p>',
      '<p lang="en" title="b"></p>',
      '<p lang="en" dir="ltr"></p>',
    ]);
  });

  test("says so while there is no object, and works once there is", () => {
    const [user, setUser] = createSignal<{ name: string }>();
    const object = unwrap(() => user()!);
    expect(() => object.name).toThrow("unwrap's accessor returned undefined");
    setUser({ name: "Ada" });
    settle();
    expect(object.name).toBe("Ada");
  });
});

test("untrackCall tracks the arguments alone, and passes `this` on", () => {
  const [[a, setA], [b, setB]] = [createSignal(1), createSignal(10)];
  function add(this: { base: number }, value: number) {
    return this.base + value + b();
  }
  const reader = observe(() => ({ base: 100, untrackCall }).untrackCall(add, a()));
  setB(20);
  expect(reader.reruns).toBe(0);
  setA(2);
  expect(reader.seen).toEqual([111, 122]);
});
