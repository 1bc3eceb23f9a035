import { expectTypeOf, it } from "vitest";
import { createStore } from "#testing";
import { createFluentStore, unwrap, wrapFluentStore } from "@x/fluent";
import type { FluentStore, StoreWriter } from "@x/fluent";

class Money {
  #cents = 0;
  add = () => this.#cents;
}
interface Row {
  done: boolean;
  tags: string[];
}
const initial = {
  user: { name: "", age: 1 },
  maybe: null as { n: number } | null,
  rows: [] as Row[],
  selected: undefined as Row | undefined,
  pair: [1, ""] as [number, string],
  counts: {} as Record<string, number>,
  byId: new Map<number, Row>(),
  seen: new Set<string>(),
  when: new Date(),
  price: new Money(),
  callback: () => 1,
};
const [read, write] = createFluentStore(initial);

it("infers values, updaters and results", () => {
  write.user.age((age) => (expectTypeOf(age).toEqualTypeOf<number>(), age));
  write.user({ name: "a" });
  write.maybe.n(1);
  write.maybe(null);
  write.selected(read.rows[0]);
  write.pair[1]("a");
  write.counts.name(1);
  write.counts.$in(["a"], undefined);
  write.rows.$filter((row, index) => row.done && index > 0).tags.push("a");
  write.rows((rows) => rows.filter((row) => row.done));
  write.byId.$in([1]).done((done) => !done);
  write.callback.$replace(() => 2);
  write.price(read.price);
  expectTypeOf(write.rows.push({ done: true, tags: [] })).toEqualTypeOf<number>();
  expectTypeOf(write.rows.$all().tags.pop()).toEqualTypeOf<(string | undefined)[]>();
  expectTypeOf(write.seen.delete("a")).toEqualTypeOf<boolean>();
  expectTypeOf(write.user.$batch((user) => (user.age(1), "done"))).toEqualTypeOf<string>();
  expectTypeOf(read.price).toEqualTypeOf<Money>();
  expectTypeOf(unwrap(read).rows).toEqualTypeOf<Row[]>();
  expectTypeOf(write.user).toExtend<StoreWriter<typeof initial.user>>();
  expectTypeOf(wrapFluentStore(...createStore({ n: 1 }))).toEqualTypeOf<
    FluentStore<{ n: number }>
  >();
});

it("refuses wrong use", () => {
  // @ts-expect-error -- wrong value
  write.user.age("1");
  // @ts-expect-error -- unknown key
  write.user.nope(1);
  // @ts-expect-error -- a required key cannot go
  write.user.age(undefined);
  // @ts-expect-error -- $replace takes a whole value
  write.user.$replace({ age: 1 });
  // @ts-expect-error -- not an array
  write.user.$range({}, 1);
  // @ts-expect-error -- the tuple's own type
  write.pair[0]("a");
  // @ts-expect-error -- wrong key type
  write.byId.delete("1");
  // @ts-expect-error -- a Date is opaque
  write.when.getTime(() => 1);
  // @ts-expect-error -- the root stays
  write.$delete();
  // @ts-expect-error -- read-only
  read.user.age = 2;
  // @ts-expect-error -- read-only
  read.rows.push(read.rows[0]!);
  // @ts-expect-error -- read-only
  read.seen.add("a");
});

it("handles recursive types", () => {
  type Json = string | number | null | Json[] | { [key: string]: Json };
  type Tree = { label: string; children: Tree[] };
  const [read, write] = createFluentStore({} as { json: Json; tree: Tree });
  write.json({ a: [1, { b: null }] });
  write.json(read.json);
  write.tree.children.$all().children.$all().children.push(read.tree);
  expectTypeOf(unwrap(read).tree.children[0]!.label).toEqualTypeOf<string>();
});

it("takes a type parameter's values in generic code", () => {
  const fill = <T>(item: T) => {
    const [, write] = createFluentStore({ list: [] as T[], map: new Map<string, T>() });
    write.map.set("a", item);
    return write.list.push(item);
  };
  expectTypeOf(fill).returns.toBeNumber();
});
