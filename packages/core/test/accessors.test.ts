import { createSignal } from "solid-js";
import { describe, expect, it } from "vitest";
import { createStore, observe, produce, settle } from "#testing";
import { showsWritesAtOnce } from "@x/core";
import { createFluentStore } from "@x/fluent";
import { createMutantStore } from "@x/mutant";
import { createStoreRef, current, wrapStoreRef } from "@x/ref";

const createCart = () => ({
  rows: [{ price: 1 }],
  cents: 100,
  copied: 0,
  get total() {
    return this.rows.reduce((sum, row) => sum + row.price, 0);
  },
  get first() {
    return this.rows[0]!;
  },
  get euros() {
    return this.cents / 100;
  },
  set euros(value) {
    this.cents = value * 100;
  },
});
type State = { cart: ReturnType<typeof createCart> };

const filled = (fill: (ref: ReturnType<typeof createStoreRef<State>>) => void) => () => {
  const ref = createStoreRef({} as State);
  current(ref());
  fill(ref);
  settle();
  return ref;
};

describe.each([
  ["that the store copied", () => createStoreRef({ cart: createCart() })],
  ["of a wrapped store", () => wrapStoreRef(...createStore({ cart: createCart() }))],
  ["shared with a plain store", filled((ref) => ref("cart", createStore(createCart())[0]))],
  [
    "that produce put in",
    filled((ref) => ref(produce((state) => void (state.cart = createCart())))),
  ],
])("an object %s", (name, create) => {
  it("has its setter called by a path, and readers hear of it", () => {
    const ref = create();
    const cents = observe(() => ref().cart.cents);
    ref("cart", "euros", 7);
    expect(cents.value).toBe(700);
  });

  it("has its setter write to the draft", () => {
    const ref = create();
    const seen = observe(() => [ref().cart.cents, ref().cart.copied]);
    ref.mutate(({ cart }) => {
      cart.euros = 7;
      cart.copied = cart.cents;
    });
    expect(seen.value).toEqual([700, 700]);
  });

  it("refuses a write over its getter, and changes nothing", () => {
    const ref = create();
    const seen = observe(() => [ref().cart.total, ref().cart.cents]);
    const change = ({ cart }: State) => void Object.assign(cart, { cents: 5, total: 9 });
    expect(() => ref.mutate(change)).toThrow("over a getter");
    expect(() => ref("cart", "total" as never, 9 as never)).toThrow("has only a getter");
    expect(seen.value).toEqual([1, 100]);
  });

  it("can be written through what its getter gives", () => {
    const ref = create();
    const total = observe(() => ref().cart.total);
    ref.mutate(({ cart }) => void cart.first.price++);
    expect(total.value).toBe(2);
  });

  it("can be written by a path through its getter", () => {
    const ref = create();
    const total = observe(() => ref().cart.total);
    ref("cart", "first", "price", 3);
    expect([total.value, ref.unwrap().cart.rows]).toEqual([3, [{ price: 3 }]]);
  });

  it("has its getter's latest value in current", () => {
    const ref = create();
    const total = observe(() => current(ref()).cart.total);
    ref("cart", "rows", 0, "price", 5);
    expect([total.value, current(ref()).cart.total]).toEqual([5, 5]);
  });

  it("has its getter read the draft, unless Solid 1 alone has it, bound to the store", () => {
    const isBound = showsWritesAtOnce && !name.includes("copied");
    const ref = create();
    const copied = observe(() => ref().cart.copied);
    ref.mutate(({ cart }) => {
      cart.rows.push({ price: 4 });
      cart.copied = cart.total;
    });
    expect(copied.value).toBe(isBound ? 1 : 5);
  });
});

it("notices the getter of an object from produce that was written to a second place", () => {
  const ref = filled((it) => it(produce((state) => void (state.cart = createCart()))))();
  ref("again" as never, ref().cart as never);
  const total = observe(() => current(ref()).cart.total);
  ref("cart", "rows", 0, "price", 5);
  expect(total.value).toBe(5);
});

it("writes through a getter that goes by way of the store", () => {
  const store = createMutantStore(
    (state, { type }) => void (type === "raise" && state.first.price++),
    {
      rows: [{ price: 1 }],
      get first(): { price: number } {
        return store.state.rows[0]!;
      },
    },
  );
  const price = observe(() => store.state.rows[0]!.price);
  store.dispatch({ type: "raise" });
  expect(price.value).toBe(2);
});

it("reruns a reader of current when a getter's signal changes", () => {
  const [size, setSize] = createSignal(1);
  const ref = createStoreRef({
    get size() {
      return size();
    },
  });
  const seen = observe(() => current(ref()).size);
  setSize(2);
  expect(seen.seen).toEqual([1, 2]);
});

describe("the reader of a getter reruns", () => {
  it("when a draft deletes it, or puts a value in its place", () => {
    for (const next of [{}, { total: 9 }]) {
      const ref = createStoreRef<Partial<State["cart"]>>(createCart());
      const total = observe(() => ref().total);
      ref.mutate((cart) => {
        Reflect.deleteProperty(cart, "total");
        Object.assign(cart, next);
      });
      expect(total.value).toBe(next.total);
    }
  });

  it("each time that $replace puts another getter in its place", () => {
    const giving = (value: number) => ({
      get value() {
        return value;
      },
    });
    const [read, write] = createFluentStore(giving(1));
    const seen = observe(() => read.value);
    for (const value of [2, 3]) {
      write.$replace(giving(value));
      expect(seen.value).toBe(value);
    }
  });
});
