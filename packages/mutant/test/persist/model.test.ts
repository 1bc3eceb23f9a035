import fc from "fast-check";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { openTab } from "./tab.ts";

type Row = { id: string; marks: Record<string, number> };

const initial = {
  own: {} as Record<string, number>,
  rows: [] as Row[],
  map: new Map<string, number>(),
  set: new Set<string>(),
  contested: 0,
};

/**
 * `localStorage` as Chromium has it. Each tab reads and writes a cache of its own. Its writes travel
 * to one process, which puts them in an order and sends each to every tab. A cache ignores what
 * arrives while a write of its own is under way, but the event fires all the same.
 */
function createBrowser() {
  type Write = { from: number; oldValue: string | null; newValue: string | null };
  let text: string | null = null;
  const tabs: ReturnType<typeof connect>[] = [];

  function connect() {
    const index: number = tabs.length;
    let cache = text;
    let underWay = 0;
    const outbox: (string | null)[] = [];
    const inbox: Write[] = [];
    const events: Write[] = [];
    const write = (value: string | null) => void ((cache = value), underWay++, outbox.push(value));
    const storage = {
      getItem: () => cache,
      setItem: (_: string, value: string) => write(value),
      removeItem: () => write(null),
    };
    const listen = vi.spyOn(globalThis, "addEventListener");
    const page = openTab(initial, { storage, delay: 2 ** 30 });
    const onStorage = listen.mock.calls.find(([type]) => type === "storage")![1] as EventListener;
    listen.mockRestore();
    return {
      ...page,
      inbox,
      isOpen: true,
      isQuiet: () => !outbox.length && !inbox.length && !events.length,
      send() {
        if (!outbox.length) return;
        const sent = { from: index, oldValue: text, newValue: (text = outbox.shift()!) };
        for (const tab of tabs as { inbox: Write[] }[]) tab.inbox.push(sent);
      },
      receive() {
        const sent = inbox.shift();
        if (!sent) return;
        if (sent.from === index) return void underWay--;
        if (!underWay) cache = sent.newValue;
        events.push(sent);
      },
      hear() {
        const event = events.shift();
        if (event) onStorage(new StorageEvent("storage", { key: "app", ...event }));
      },
    };
  }

  const open = () => tabs[tabs.push(connect()) - 1]!;
  function settle() {
    for (const tab of tabs) tab.flush();
    // A tab that has just repaired the storage waits before it does so again.
    const isQuiet = () => tabs.every((tab) => tab.isQuiet());
    for (let round = 0; !isQuiet() || (vi.advanceTimersByTime(4000), !isQuiet()); round++) {
      expect(round).toBeLessThan(500);
      for (const tab of tabs) tab.send();
      for (const tab of tabs) tab.receive();
      for (const tab of tabs) tab.hear();
    }
  }
  return { open, settle, read: () => text };
}

const EDITS = [
  "key",
  "push",
  "insert",
  "mark",
  "remove",
  "move",
  "collections",
  "contest",
] as const;
const TRAFFIC = [
  "flush",
  "flush",
  "flush",
  "send",
  "send",
  "receive",
  "receive",
  "hear",
  "wait",
] as const;

const steps = <Kind extends string>(...kinds: Kind[]) =>
  fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(2), fc.nat(50)), {
    minLength: 30,
    maxLength: 120,
    size: "max",
  });

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it("three tabs lose no edit and end equal, however their writes are delayed", () => {
  fc.assert(
    fc.property(steps(...EDITS, ...TRAFFIC, "close"), (program) => {
      const browser = createBrowser();
      const tabs = [browser.open(), browser.open(), browser.open()];
      const expected = { own: {} as Record<string, number>, map: new Map(), set: new Set() };
      const marks = new Map<string, Record<string, number>>();

      for (const [step, [kind, who, pick]] of program.entries()) {
        const tab = tabs[who]!;
        const name = `${who}.${step}`;
        if (kind === "send" || kind === "receive" || kind === "hear" || kind === "flush")
          tab[kind]();
        else if (kind === "wait") vi.advanceTimersByTime(pick);
        else if (kind === "close") {
          if (who > 0 || pick > 10) continue;
          tab.dispose();
          tab.isOpen = false;
        } else if (tab.isOpen) {
          tab.run((s) => {
            const index = pick % (s.rows.length || 1);
            const row = s.rows[index];
            if (kind === "key") s.own[who] = expected.own[who] = step;
            if (kind === "contest") s.contested = step;
            if (kind === "push" || kind === "insert") {
              s.rows.splice(kind === "push" ? s.rows.length : index, 0, { id: name, marks: {} });
              marks.set(name, {});
            }
            if (kind === "collections") {
              for (const { map, set } of [s, expected]) map.set(name, set.add(name) && step);
            }
            if (!row) return;
            if (kind === "mark") row.marks[who] = (marks.get(row.id) ?? {})[who] = step;
            if (kind === "remove") marks.delete(s.rows.splice(index, 1)[0]!.id);
            if (kind === "move") s.rows.push(...s.rows.splice(index, 1));
          });
        }
      }
      browser.settle();

      const fresh = browser.open();
      const state = fresh.read();
      expect(state).toMatchObject(expected);
      expect(state.rows).toHaveLength(marks.size);
      expect(new Map(state.rows.map((row) => [row.id, row.marks]))).toEqual(marks);
      for (const tab of [...tabs, fresh]) {
        if (tab.isOpen) expect(tab.read()).toEqual(state);
        expect(tab.errors).toEqual([]);
        tab.dispose();
      }
    }),
    { seed: 14, numRuns: 50 },
  );
});

it("a clear leaves nothing of the old data in any tab, whatever was under way", () => {
  fc.assert(
    fc.property(steps("key", ...TRAFFIC), fc.nat(29), (program, clearAt) => {
      const browser = createBrowser();
      const tabs = [browser.open(), browser.open(), browser.open()];
      tabs[1]!.run((s) => s.set.add("secret"));
      browser.settle();
      for (const [step, [kind, who, pick]] of program.entries()) {
        if (step === clearAt) {
          tabs[0]!.run(() => structuredClone(initial));
          tabs[0]!.clear();
        }
        if (kind === "key") tabs[who]!.run((s) => void (s.own[who] = step));
        else if (kind === "wait") vi.advanceTimersByTime(pick);
        else tabs[who]![kind]();
      }
      browser.settle();

      expect(browser.read() ?? "").not.toContain("secret");
      for (const tab of tabs) {
        expect([tab.read(), tab.errors]).toEqual([{ ...tabs[0]!.read(), set: new Set() }, []]);
      }
      for (const tab of tabs) tab.dispose();
    }),
    { seed: 14, numRuns: 50 },
  );
});
