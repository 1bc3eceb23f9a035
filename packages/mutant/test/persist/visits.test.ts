import { afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { createDevice, DAY, HOUR, MINUTE, SECOND, STORAGES } from "./device.ts";
import { importRelease } from "./released.ts";

const initial = { todos: [], title: "" };
const push = (todo) => (state) => state.todos.push(todo);
const todosOf = async (state) => (await state).todos;

let old;
beforeAll(async () => void (old = { library: await importRelease("0.2.0") }));
afterEach(() => void vi.unstubAllGlobals());

/** So many visits that the text no longer names a tab that saved before them. Each pushes its number. */
async function visitForWeeks(device) {
  const numbers = [...Array(12).keys()];
  for (const number of numbers) {
    device.wait(DAY);
    await device.visit(push(number));
  }
  return numbers;
}

/** A tab fails to save `mutation` through weeks of others' visits, and then wakes to a storage that works. */
async function failForWeeks(device, mutation) {
  const tab = await device.openTab();
  tab.fails = "writes";
  await tab.save(mutation);
  const numbers = await visitForWeeks(device);
  tab.fails = undefined;
  tab.wake();
  return { tab, numbers };
}

describe.each(STORAGES)("on %s,", (kind) => {
  it.each([
    ["61 minutes later", 61 * MINUTE],
    ["with the clock set back", -DAY],
    ["with the clock standing still", 0],
  ])("a user who comes back %s finds each todo once", async (_, shown) => {
    const device = createDevice(kind, initial);
    await device.visit(push("milk"));
    device.wait(61 * MINUTE, shown);
    await device.visit(push("eggs"));
    for (let reload = 0; reload < 3; reload++) {
      expect(await todosOf(device.visit())).toEqual(["milk", "eggs"]);
    }
  });

  it("two idle tabs come to rest", async () => {
    const device = createDevice(kind, initial);
    await device.visit(push("milk"));
    device.wait(2 * HOUR);
    const [a, b] = [await device.openTab(), await device.openTab()];
    await a.save(push("eggs"));
    await device.settle();
    for (const tab of [a, b]) expect(tab.read().todos).toEqual(["milk", "eggs"]);
  });

  it("a tab that slept for weeks does not repeat its last change", async () => {
    const device = createDevice(kind, initial);
    const tab = await device.openTab();
    await tab.save((state) => (state.title = "old"));
    await device.settle();
    await device.visit((state) => (state.title = "new"));
    const numbers = await visitForWeeks(device);
    tab.wake();
    await device.settle();
    expect(tab.read()).toEqual({ todos: numbers, title: "new" });
  });

  it("a change whose saves failed for weeks is saved in the end", async () => {
    const device = createDevice(kind, initial);
    const { numbers } = await failForWeeks(device, push("milk"));
    await device.settle();
    expect(await todosOf(device.visit())).toEqual([...numbers, "milk"]);
  });

  it("an earlier text that is put back stands, beside a tab that has saved since", async () => {
    const device = createDevice(kind, initial);
    const [tab, other] = [await device.openTab(), await device.openTab()];
    await tab.save(push("milk"));
    await device.settle();
    const text = await device.storedText();
    await tab.save(push("eggs"));
    await device.settle();
    device.wait(MINUTE);
    await other.store(text);
    await device.settle();
    expect(tab.read().todos).toEqual(["milk"]);
  });

  describe("beside release 0.2.0,", () => {
    it("each opens what the other saved, a day later", async () => {
      const device = createDevice(kind, initial);
      const todos = [];
      for (let day = 0; day < 24; day++) {
        expect(await todosOf(device.visit(push(day), day % 2 ? {} : old))).toEqual(todos);
        todos.push(day);
        device.wait(DAY);
      }
    });

    it("a tab of it that stays open for weeks keeps the list right", async () => {
      const device = createDevice(kind, initial);
      await device.visit(push("first"));
      const tab = await device.openTab(old);
      const todos = ["first"];
      for (let day = 0; day < 24; day++) {
        await device.visit(push(day));
        await device.settle();
        await tab.save(push(`old ${day}`));
        await device.settle();
        todos.push(day, `old ${day}`);
        device.wait(DAY);
      }
      expect([tab.read().todos, await todosOf(device.visit())]).toEqual([todos, todos]);
    });

    it("a tab of it that sleeps through many quick visits repeats none", async () => {
      const device = createDevice(kind, initial);
      const tab = await device.openTab(old);
      const todos = [...Array(50).keys()];
      for (const todo of todos) {
        await device.visit(push(todo));
        device.wait(SECOND);
      }
      tab.wake();
      await device.settle();
      expect([tab.read().todos, await todosOf(device.visit())]).toEqual([todos, todos]);
    });

    it("a save of ours gives it no cause to replay what it found on opening", async () => {
      const device = createDevice(kind, initial);
      await device.visit(push("milk"), old);
      device.wait(2 * HOUR);
      const [theirs, ours] = [await device.openTab(old), await device.openTab()];
      await theirs.save(push("eggs"));
      theirs.send();
      ours.wake();
      await ours.save(push("tea"));
      await device.settle();
      for (const tab of [theirs, ours]) expect(tab.read().todos).toEqual(["milk", "eggs", "tea"]);
    });
  });
});

describe("on localStorage,", () => {
  it("a text in which 0.2.0 would replay a change opens as it was saved", async () => {
    const device = createDevice("localStorage", initial);
    await device.visit(push("milk"), old);
    device.wait(2 * HOUR);
    await device.visit(push("eggs"), old);
    const { seen, recent } = JSON.parse(await device.storedText());
    expect(recent.map(({ by }) => by in seen)).toEqual([false]);
    expect(await todosOf(device.visit(push("tea")))).toEqual(["milk", "eggs"]);
    expect(await todosOf(device.visit(undefined, old))).toEqual(["milk", "eggs", "tea"]);
  });

  it("a tab that slept through visits of 0.2.0 replays none of them", async () => {
    const device = createDevice("localStorage", initial);
    await device.visit((state) => (state.title = "list"));
    const tab = await device.openTab();
    await device.visit(push("milk"), old);
    device.wait(2 * HOUR);
    const later = await device.openTab(old);
    await later.save(push("eggs"));
    later.send();
    await hearAll(tab);
    expect(tab.read().todos).toEqual(["milk", "eggs"]);
  });

  it("a tab of 0.2.0 that is about to replay a change is stopped by our next save", async () => {
    const device = createDevice("localStorage", initial);
    await device.visit(push("milk"), old);
    device.wait(2 * HOUR);
    const theirs = await device.openTab(old);
    await theirs.save(push("eggs"));
    await theirs.hide();
    while (theirs.outbox.length) theirs.send();
    await device.visit(push("tea"));
    await hearAll(theirs);
    expect(theirs.read().todos).toEqual(["milk", "eggs", "tea"]);
  });

  /** Two tabs save at once, and `repairing` is the first to hear of both, and to save them together. */
  async function crossBeside(repairing, ...tabs) {
    for (const [index, tab] of tabs.entries()) await tab.save(push(index));
    for (const tab of tabs) tab.send();
    await hearAll(repairing);
    repairing.send();
  }

  async function hearAll(tab) {
    tab.wake();
    while (tab.events.length) await tab.hear();
  }

  it("a repair by 0.2.0, which drops each old stamp and adds none, has us replay nothing", async () => {
    const device = createDevice("localStorage", initial);
    await device.visit(push("milk"), old);
    device.wait(2 * HOUR);
    const [a, b] = [await device.openTab(), await device.openTab()];
    await crossBeside(await device.openTab(old), a, b);
    await hearAll(a);
    expect(a.read().todos).toEqual(["milk", 1, 0]);
  });

  it("a clear holds against a late repair, which brings no new change", async () => {
    const device = createDevice("localStorage", initial);
    await device.visit(push("secret"));
    const [clearing, a, b] = [
      await device.openTab(),
      await device.openTab(),
      await device.openTab(),
    ];
    await crossBeside(clearing, a, b);
    await clearing.run((state) => (state.todos = []));
    await clearing.clear();
    clearing.send();
    b.receive();
    await b.hear();
    for (const tab of [b, a]) await tab.close();
    await device.settle();
    expect(await device.visit()).toEqual(initial);
  });

  it("an event from before a clear brings nothing back", async () => {
    const device = createDevice("localStorage", initial);
    await device.visit(push("secret"));
    const [clearing, slow] = [await device.openTab(), await device.openTab()];
    for (const todo of ["a", "b", "c"]) await clearing.save(push(todo));
    while (clearing.outbox.length) clearing.send();
    slow.wake();
    await slow.hear();
    await clearing.run((state) => (state.todos = []));
    await clearing.clear();
    await clearing.save(push("public"));
    while (clearing.outbox.length) clearing.send();
    slow.wake();
    while (slow.events.length) {
      await slow.hear();
      expect(slow.read().todos).toEqual(["public"]);
    }
  });

  /** `first` saves and closes, and `second` overwrites that before it has heard of it. */
  async function cross(device, first, second) {
    await first.save(push("first"));
    await first.close();
    await second.save(push("second"));
    await device.settle();
    return todosOf(device.visit());
  }

  it.each(["first", "second"])("a race with 0.2.0 as the %s loses nothing", async (which) => {
    const device = createDevice("localStorage", initial);
    await device.visit(push("milk"));
    const open = (name) => device.openTab(name === which ? old : {});
    const todos = await cross(device, await open("first"), await open("second"));
    expect(todos).toEqual(["milk", "second", "first"]);
  });

  it("two first saves merge, though the tabs' clocks differ", async () => {
    const device = createDevice("localStorage", initial);
    const tabs = [await device.openTab({ skew: DAY }), await device.openTab()];
    expect(await cross(device, ...tabs)).toEqual(["second", "first"]);
  });

  it("a change whose saves failed for weeks outlasts a race", async () => {
    const device = createDevice("localStorage", initial);
    const { tab, numbers } = await failForWeeks(device, push("milk"));
    const todos = await cross(device, tab, await device.openTab());
    expect(todos).toEqual([...numbers, "second", "milk", "first"]);
  });

  it("twenty tabs that save at once lose nothing, though the clock jumps", async () => {
    const device = createDevice("localStorage", initial);
    await device.visit((state) => (state.title = "busy"));
    const tabs = [];
    for (let count = 0; count < 20; count++) tabs.push(await device.openTab({ skew: count * DAY }));
    for (const [index, tab] of tabs.entries()) await tab.save(push(index));
    await device.settle();
    expect((await todosOf(device.visit())).toSorted((a, b) => a - b)).toEqual([...tabs.keys()]);
  });

  it.each([DAY, -DAY])(
    "a clear holds against a late save whose clock is off by %i",
    async (skew) => {
      const device = createDevice("localStorage", initial);
      await device.visit(push("secret"), { skew });
      const [clearing, late] = [await device.openTab(), await device.openTab({ skew })];
      await clearing.run((state) => (state.todos = []));
      await clearing.clear();
      clearing.send();
      await late.save(push("late"));
      await late.close();
      await device.settle();
      expect(await device.visit()).toEqual(initial);
    },
  );
});

describe("a note that a page leaves as it closes", () => {
  async function closeWithNote(device, mutation, options) {
    const tab = await device.openTab(options);
    await tab.run(mutation);
    await tab.close();
  }
  const draft = (state) => (state.todos.push("milk"), (state.title = "draft"));
  const rename = (state) => (state.title = "final");

  it("keeps a second row with the id of the first, as a save would", async () => {
    const device = createDevice("IndexedDB", initial);
    await device.visit(push({ id: 1, size: "M" }));
    await closeWithNote(device, push({ id: 1, size: "L" }));
    expect((await todosOf(device.visit())).map(({ size }) => size)).toEqual(["M", "L"]);
  });

  it.each(["today", "0.2.0"])("is taken in once, hours later, if %s left it", async (release) => {
    const device = createDevice("IndexedDB", initial);
    await device.visit(push("tea"));
    await closeWithNote(device, draft, release === "today" ? {} : old);
    device.wait(2 * HOUR);
    expect(await device.visit(rename)).toEqual({ todos: ["tea", "milk"], title: "draft" });
    expect(localStorage).toHaveLength(0);
    expect(await device.visit()).toEqual({ todos: ["tea", "milk"], title: "final" });
  });

  it.each([
    ["and saved a change", rename, "final"],
    ["and saved nothing else", undefined, "draft"],
  ])("is not taken in again, if 0.2.0 took it in %s", async (_, mutation, title) => {
    const device = createDevice("IndexedDB", initial);
    await device.visit(push("tea"), old);
    await closeWithNote(device, draft, old);
    device.wait(2 * HOUR);
    await device.visit(mutation, old);
    expect(localStorage).not.toHaveLength(0);
    expect(await device.visit()).toEqual({ todos: ["tea", "milk"], title });
    expect(localStorage).toHaveLength(0);
  });

  it("is taken in, beside an older one that 0.2.0 took in and left", async () => {
    const device = createDevice("IndexedDB", initial);
    await closeWithNote(device, draft, old);
    device.wait(2 * HOUR);
    await closeWithNote(device, push("eggs"), old);
    expect(localStorage).toHaveLength(2);
    expect(await todosOf(device.visit())).toEqual(["milk", "eggs"]);
  });

  it("is taken in once, though its tab lives on for weeks and leaves it again", async () => {
    const device = createDevice("IndexedDB", initial);
    const tab = await device.openTab();
    tab.fails = "all";
    await tab.run(draft);
    await tab.hide();
    await device.visit(rename);
    const numbers = await visitForWeeks(device);
    await tab.run(push("eggs"));
    await tab.close();
    expect(await device.visit()).toEqual({ todos: ["milk", ...numbers, "eggs"], title: "final" });
    expect(localStorage).toHaveLength(0);
  });

  it("is taken in, though its change is older than all that the text has forgotten", async () => {
    const device = createDevice("IndexedDB", initial);
    const tab = await device.openTab();
    tab.fails = "writes";
    await tab.save(push("milk"));
    const numbers = await visitForWeeks(device);
    await tab.close();
    expect(await todosOf(device.visit())).toEqual([...numbers, "milk"]);
    expect(localStorage).toHaveLength(0);
  });
});
