import {
  memoProps,
  ReactiveContext,
  splitAndMemoProps,
  toSignal,
  untrackCall,
  unwrap,
} from "@x/ctrl-flow";
import { expect, test, vi } from "vitest";
import { inRoot } from "#testing";

test("props are memoised and split outside a render", () => {
  const read = vi.fn(() => 1);
  const raw = Object.defineProperty({ a: 0, b: 2 }, "a", { get: read });
  const [own, rest] = inRoot(() => splitAndMemoProps(memoProps(raw), ["a"]));
  expect([own.a, { ...own }, { ...rest }]).toEqual([1, { a: 1 }, { b: 2 }]);
  expect(read).toHaveBeenCalledOnce();
});

test("contexts nest and unwind outside a render", () => {
  const depth = ReactiveContext.create(0);
  const seen = depth.runWith(1, () => [depth.runWith(2, () => depth()), depth()]);
  expect([...seen, depth()]).toEqual([2, 1, 0]);
});

test("signals over properties, and forwarded calls, work outside a render", () => {
  const object = { count: 0 };
  const [get, set] = toSignal(
    unwrap(() => object),
    "count",
  );
  set((count) => count + 1);
  set((count) => count + 1);
  expect([untrackCall(get), object.count]).toEqual([2, 2]);
});

test("memoProps refuses anything but a list of keys", () => {
  expect(() => memoProps({}, false as never)).toThrow("must be an array of keys");
});
