import { expect, it } from "vitest";
import { settled } from "#testing";
import { createFluentStore, unwrap } from "@x/fluent";

it("a list's flat rows are copied as any other object is", () => {
  const tag = Symbol();
  const [shared, frozen] = [{ n: 0 }, Object.freeze({})];
  const given = {
    first: shared,
    rows: [
      shared,
      shared,
      frozen,
      frozen,
      { [tag]: { n: 0 } },
      {
        n: 1,
        get twice() {
          return this.n * 2;
        },
      },
    ],
  };
  const [read, write] = createFluentStore({ page: null });
  write.page(given);
  write.page.rows[0].n(1);
  write.page.rows[2].n(2);
  write.page.rows[5].n(3);
  given.rows[4][tag].n = 9;
  expect(unwrap(settled(read)).page).toEqual({
    first: { n: 1 },
    rows: [{ n: 1 }, { n: 1 }, { n: 2 }, {}, { [tag]: { n: 0 } }, { n: 3, twice: 6 }],
  });
  expect(shared.n).toBe(0);
});

it("a row that stands twice in one list stays one row", () => {
  const row = { n: 0 };
  const [read] = createFluentStore([row, row]);
  expect(read[0]).toBe(read[1]);
});

it("a row with the key `__proto__` is refused", () => {
  expect(() => createFluentStore(JSON.parse('[{ "__proto__": 1 }]'))).toThrow("__proto__");
});
