import { createJSONStorage, persist as zustandPersist } from "zustand/middleware";
import { createStore } from "zustand/vanilla";
import { createList, createTodos } from "./todos.ts";
import type { Todo } from "./todos.ts";
import type { Side, Work } from "./side.ts";

/** A storage in memory. `JSON.stringify` may leave its text in pieces, which a real one must join. */
function createStorage() {
  const items = new Map<string, string>();
  return {
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, text: string) =>
      void (text.charCodeAt(text.length >> 1), items.set(key, text)),
    removeItem: (key: string) => void items.delete(key),
  };
}

type MemoryStorage = ReturnType<typeof createStorage>;

const openZustand = (storage: MemoryStorage) =>
  createStore(
    zustandPersist(() => ({ rows: [] as Todo[] }), {
      name: "app",
      storage: createJSONStorage(() => storage),
    }),
  );

function fillZustand(size: number) {
  const storage = createStorage();
  const store = openZustand(storage);
  store.setState({ rows: createTodos(size) });
  return { storage, store };
}

function fillOurs(size: number, keys?: ["rows"]) {
  const storage = createStorage();
  const list = createList({ storage, keys });
  list.fill(size);
  void list.saving.flush();
  return { storage, ...list };
}

/** A side whose `step` returns what the sides must agree on. */
function sideOf(step: (n: number) => unknown): Side {
  const seen: unknown[] = [];
  return { step: (n) => void (seen[0] = step(n)), seen };
}

export const persistWork: Work[] = [
  {
    name: "persist: a change and its save, 10,000 rows",
    baseline: "zustand",
    target: 1.5,
    solid2Target: 1.5,
    size: 10_000,
    steps: 10,
    sides: {
      baseline(size) {
        const { store } = fillZustand(size);
        return sideOf((n) => {
          const index = (n * 997) % size;
          store.setState(({ rows }) => ({ rows: rows.with(index, { ...rows[index]!, votes: n }) }));
          return store.getState().rows[index]!.votes;
        });
      },
      ours(size) {
        const { saving, vote, read } = fillOurs(size);
        return sideOf((n) => {
          const index = (n * 997) % size;
          vote(index, n);
          void saving.flush();
          return read((state) => state.rows[index]!.votes);
        });
      },
    },
  },
  {
    name: "persist: the first load, 10,000 rows",
    baseline: "zustand",
    target: 8,
    solid2Target: 8,
    size: 10_000,
    steps: 2,
    sides: {
      baseline(size) {
        const { storage } = fillZustand(size);
        return sideOf(() => openZustand(storage).getState().rows.length);
      },
      ours(size) {
        const { storage } = fillOurs(size);
        return sideOf(() => createList({ storage }).read((state) => state.rows.length));
      },
    },
  },
  {
    name: "persist: a change outside keys, and a flush",
    baseline: "the change alone",
    size: 10_000,
    steps: 1000,
    growth: "flat",
    sides: {
      baseline(size) {
        const { saving, scroll, read } = fillOurs(size, ["rows"]);
        saving.dispose();
        return sideOf((n) => (scroll(n), read((state) => state.view.top)));
      },
      ours(size) {
        const { saving, scroll, read } = fillOurs(size, ["rows"]);
        return sideOf((n) => (scroll(n), void saving.flush(), read((state) => state.view.top)));
      },
    },
  },
];
