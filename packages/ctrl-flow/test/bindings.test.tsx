import { bind, bindTwoWay, forceSignal, toSetter, toSignal, unwrapSignal } from "@x/ctrl-flow";
import { createSignal } from "solid-js";
import type { Setter } from "solid-js";
import { describe, expect, test, vi } from "vitest";
import { inOneUpdate, mount } from "#flow-kit";
import { inRoot, observe, onChange, settle } from "#testing";

/** The shape of a ref: a function that writes when it is given an argument, with a `raw` pair. */
function createRef<T>(value: T) {
  const raw = createSignal(value as Exclude<T, () => void>) as [() => T, Setter<T>];
  return Object.assign((...args: T[]) => (args.length ? raw[1](() => args[0]!) : raw[0]()), {
    raw,
  });
}

const read = <T,>(...getters: (() => T)[]) => (settle(), getters.map((get) => get()));

describe("bind", () => {
  test("takes pairs, halves and refs, and starts at once", () => {
    const [a, setA] = createSignal(1);
    const [b, c, d] = [createSignal(0), createRef(0), createSignal(0)];
    inRoot(() => {
      bind(a, b);
      bind(b, c);
      bind(c, d[1]);
    });
    expect(read(b[0], c, d[0])).toEqual([1, 1, 1]);
    setA(2);
    expect(read(b[0], c, d[0])).toEqual([2, 2, 2]);
  });

  test("convert gets the value and the previous one, and subscribes to nothing", () => {
    const [step, setStep] = createSignal(1);
    const [scale, setScale] = createSignal(10);
    const [total, setTotal] = createSignal(100);
    inRoot(() => bind(step, setTotal, (value, previous) => previous + value * scale()));
    setScale(20);
    expect(read(total)).toEqual([110]);
    setStep(2);
    expect(read(total)).toEqual([150]);
  });

  test("carries functions and promises as values", () => {
    const [value, setValue] = createSignal<unknown>(0);
    const dest = createSignal<unknown>(0);
    inRoot(() => bind(value, dest));
    for (const next of [() => 1, Promise.resolve()]) {
      setValue(() => next);
      expect(read(dest[0])[0]).toBe(next);
    }
  });

  test("works with no owner until it is stopped, and in a component until that goes", () => {
    const [a, setA] = createSignal(1);
    const [b, c] = [createSignal(0), createSignal(0)];
    const stop = bind(a, b);
    const Bound = () => (bind(a, c), (<>{c[0]()}</>));
    const page = mount(() => <Bound />);
    setA(2);
    expect(page.text).toBe("2");
    stop();
    page.dispose();
    setA(3);
    expect(read(b[0], c[0])).toEqual([2, 2]);
  });

  test("refuses what is not a signal", () => {
    expect(() => bind(1 as never, createSignal(0))).toThrow("Expected a signal");
    expect(() => bind(() => 1, undefined as never)).toThrow("Expected a signal");
  });
});

describe("bindTwoWay", () => {
  function bindAmount() {
    const [amount, text] = [createSignal(5), createRef("")];
    const [to, from] = [vi.fn(String), vi.fn(Number)];
    const stop = bindTwoWay(amount, text, to, from);
    return { amount, text, to, from, stop, both: () => read<unknown>(amount[0], text) };
  }

  test("starts from the first, and a change crosses once and never echoes", () => {
    const { amount, text, to, from, stop, both } = bindAmount();
    expect(both()).toEqual([5, "5"]);
    text("1.");
    expect(both()).toEqual([1, "1."]);
    text("1.0");
    expect(both()).toEqual([1, "1.0"]);
    amount[1](2);
    expect(both()).toEqual([2, "2"]);
    text("x");
    expect(both()).toEqual([NaN, "x"]);
    text("2");
    expect(both()).toEqual([2, "2"]);
    expect(to.mock.calls).toEqual([
      [5, ""],
      [2, "1.0"],
    ]);
    expect(from).toHaveBeenCalledTimes(4);
    stop();
    text("3");
    expect(both()).toEqual([2, "3"]);
  });

  test("when both change in one update, the first wins", () => {
    const { amount, text, from, stop, both } = bindAmount();
    settle();
    inOneUpdate(() => {
      text("7");
      amount[1](8);
    });
    expect(both()).toEqual([8, "8"]);
    expect(from).not.toHaveBeenCalled();
    stop();
  });

  test("a write in the tick of the binding is not lost", () => {
    const { text, stop, both } = bindAmount();
    text("9");
    expect(both()).toEqual([9, "9"]);
    stop();
  });

  test("signals that always notify cross once for each write", () => {
    const list: number[] = [];
    const [a, b] = [createSignal(list, { equals: false }), forceSignal(createSignal(list))];
    inRoot(() => bindTwoWay(a, b));
    const [left, right] = [observe(a[0]), observe(b[0])];
    a[1](list);
    settle();
    b[1](list);
    expect([left.reruns, right.reruns]).toEqual([2, 2]);
  });

  test("what a setter makes of a value does not come back", () => {
    const [a, [b, setB]] = [createSignal(1), createSignal(0)];
    const clamp = (next: number | ((previous: number) => number)) =>
      setB((previous) => Math.min(typeof next === "function" ? next(previous) : next, 10));
    inRoot(() => bindTwoWay(a, [b, clamp as Setter<number>]));
    a[1](50);
    expect(read(a[0], b)).toEqual([50, 10]);
  });

  test("ends with its owner", () => {
    const [a, b] = [createSignal(1), createSignal(0)];
    inRoot((dispose) => (bindTwoWay(a, b), dispose))();
    settle();
    b[1](2);
    expect(read(a[0])).toEqual([1]);
  });
});

describe("toSetter", () => {
  test("takes values and updaters, returns the value and loses no update in a tick", () => {
    const [count, setCount] = createSignal(0);
    const set = toSetter(count, (value) => void setCount(value));
    expect([set(5), set((n) => n + 1), set((n) => n + 1)]).toEqual([5, 6, 7]);
    settle();
    setCount(0);
    settle();
    expect(set((n) => n + 1)).toBe(1);
  });

  test("one call is one update, and subscribes to nothing", () => {
    const [[a, setA], [b, setB]] = [createSignal(0), createSignal(0)];
    const set = toSetter(a, (value) => [setA(value), setB(value)]);
    const reader = observe(() => a() + b());
    const writer = observe(() => set((n) => n + 1));
    expect(reader.seen).toEqual([0, 2]);
    set(5);
    expect([reader.seen, writer.reruns]).toEqual([[0, 2, 10], 0]);
  });

  test("works from an effect", () => {
    const [trigger, setTrigger] = createSignal(1);
    const [count, setCount] = createSignal(0);
    const set = toSetter(count, setCount);
    inRoot(() => onChange(trigger, (step) => [set((n) => n + step), set((n) => n + step)]));
    settle();
    setTrigger(10);
    expect(read(count)).toEqual([22]);
  });
});

describe("toSignal", () => {
  test("reads and writes a property, as reactively as the property is", () => {
    const [count, setCount] = createSignal(0);
    const object = {
      get count() {
        return count();
      },
      set count(value) {
        setCount(value);
      },
    };
    const [get, set] = toSignal(object, "count");
    const reader = observe(get);
    inOneUpdate(() => [set((n) => n + 1), set((n) => n + 1)]);
    expect(reader.seen).toEqual([0, 2]);
  });

  test("follows accessors for the object and the key", () => {
    const [first, second] = [
      { a: 1, b: 2 },
      { a: 3, b: 4 },
    ];
    const [object, setObject] = createSignal(first);
    const [key, setKey] = createSignal<"a" | "b">("a");
    const [get, set] = toSignal(object, key);
    const reader = observe(get);
    inOneUpdate(() => [setObject(second), setKey("b")]);
    expect(reader.seen).toEqual([1, 4]);
    set((n) => n * 10);
    expect([first.b, second.b]).toEqual([2, 40]);
  });

  test("never reaches a prototype", () => {
    const object: Record<string, object> = {};
    const [get, set] = toSignal(object, "__proto__");
    expect(get).toThrow("__proto__");
    expect(() => set({ polluted: true })).toThrow("__proto__");
    expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
  });
});

test("unwrapSignal follows whichever signal is current, and its setter tracks nothing", () => {
  const [a, b] = [createSignal(1), createRef(10)];
  const [useB, setUseB] = createSignal(false);
  const [get, set] = unwrapSignal<number>(() => (useB() ? b : a));
  const writer = observe(() => set((n) => n + 1));
  const reader = observe(get);
  setUseB(true);
  settle();
  inOneUpdate(() => [set((n) => n + 1), set((n) => n + 1), a[1](0)]);
  expect([reader.seen, writer.reruns]).toEqual([[2, 10, 12], 0]);
});

test("forceSignal notifies once for each write, changed or not", () => {
  const signal = createSignal(1);
  const [get, set] = forceSignal(signal);
  const reader = observe(get);
  for (const write of [() => set(1), () => set((n) => n + 1), () => signal[1](3)]) {
    write();
    settle();
  }
  expect(reader.seen).toEqual([1, 1, 2, 3]);
  expect([set(3), signal[0]()]).toEqual([3, 3]);
});

test("toSignal gives an updater the value of the property that it is at now", () => {
  const rows = [{ n: 0 }, { n: 0 }];
  let index = 0;
  const [, set] = toSignal(() => rows[index]!, "n");
  for (index of [0, 1, 0]) set((n) => n + 1);
  expect(rows).toEqual([{ n: 2 }, { n: 1 }]);
});
