// An app that holds released packages beside today's. It prints what went wrong, as JSON.

import { deepStrictEqual, equal } from "node:assert/strict";
import { stdout } from "node:process";
import * as solid from "solid-js";
import { loadPackages, STORES, WRAPPERS } from "./stores.js";

const settle = () => solid.flush?.();
const isServer = import.meta.resolve("solid-js").includes("server");

function state(id, ...tags) {
  const row = () => ({ id, tags: [...tags] });
  return { row: row(), rows: [row(), row()], byId: new Map([[id, row()]]), seen: new Set(tags) };
}

/** Reads a state as a view would, through nothing but the language's own operations. */
function plain(value) {
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, plain(item)]));
  if (value instanceof Set) return new Set(value);
  if (Array.isArray(value)) return Array.from(value, plain);
  if (typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

/** Returns a check of the state. Each key has its own reader, so one rerun cannot hide a lost one. */
function watch(read) {
  const readers = Object.keys(read).map((key) => {
    const reading = () => plain(read[key]);
    // The server computes a memo once.
    return [key, isServer ? reading : solid.createRoot(() => solid.createMemo(reading))];
  });
  return (expected) => {
    settle();
    deepStrictEqual(Object.fromEntries(readers.map(([key, reader]) => [key, reader()])), expected);
  };
}

/** `deliver` makes a store from the parts of `source`. From then on the two must be independent. */
function expectOwnCopy(source, deliver) {
  source.tag("both");
  settle();
  const target = deliver(source);
  settle();
  const [expectSource, expectTarget] = [watch(source.read), watch(target.read)];
  expectTarget(state(1, "both"));
  source.tag("source");
  target.tag("target");
  expectSource(state(1, "both", "source"));
  expectTarget(state(1, "both", "target"));
}

function* cases(from, to) {
  for (const [sourceId, createSource] of Object.entries(STORES)) {
    const source = () => createSource(from, state(1));
    for (const [targetId, createTarget] of Object.entries(STORES)) {
      const filledBy = (read) => (source) => {
        const target = createTarget(to, state(2));
        read(source, (parts) => Object.keys(parts).forEach((key) => target.put(key, parts[key])));
        return target;
      };
      const ways = {
        "as initial state": ({ read }) => createTarget(to, { ...read }),
        "in a write": filledBy(({ read }, put) => put(read)),
        ...(source().edit && { "from a draft": filledBy(({ edit }, put) => edit(put)) }),
      };
      for (const [way, deliver] of Object.entries(ways)) {
        yield [`${sourceId} to ${targetId}, ${way}`, () => expectOwnCopy(source(), deliver)];
      }
    }

    yield [
      `${sourceId} to unwrap`,
      () => deepStrictEqual(plain(to.fluent.unwrap(source().read)), state(1)),
    ];

    for (const [name, wrap] of Object.entries(source().pair ? WRAPPERS : {})) {
      yield [`${sourceId} under ${name}`, () => expectShared(source(), (pair) => wrap(to, pair))];
    }
  }
  yield ["ref to bindTwoWay", () => expectBound(from.ref, to["ctrl-flow"])];
}

/** A store and a wrapper of it take turns to write, and each must build on the other's writes. */
function expectShared(store, wrap) {
  const tag = wrap(store.pair);
  const expectState = watch(store.read);
  store.tag("a");
  // On Solid 2, 0.1.0 cannot see another package's pending first write to a native Map or Set.
  settle();
  tag("b");
  expectState(state(1, "a", "b"));
  tag("c");
  store.tag("d");
  expectState(state(1, "a", "b", "c", "d"));
}

function expectBound({ createLens, createSignalRef, createStoreRef }, { bindTwoWay }) {
  const [form, text] = [createStoreRef({ amount: 1 }), createSignalRef("")];
  solid.createRoot(() => bindTwoWay(createLens(form, "amount"), text, String, Number));
  settle();
  // The server runs no effects.
  if (isServer) return;
  equal(text(), "1");
  text("2");
  settle();
  equal(form().amount, 2);
}

const [released, today] = await Promise.all(["@released", "@x"].map(loadPackages));
const directions = { "released → today": [released, today], "today → released": [today, released] };
const failures = [];
for (const [direction, [from, to]] of Object.entries(directions)) {
  for (const [name, check] of cases(from, to)) {
    try {
      check();
    } catch (error) {
      failures.push(`${direction}: ${name}: ${error.message}`);
    }
  }
}
stdout.write(JSON.stringify(failures));
