import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { vi } from "vitest";
import * as today from "@x/mutant";

export const [SECOND, MINUTE, HOUR, DAY, YEAR] = [1e3, 6e4, 36e5, 864e5, 365 * 864e5];

export const STORAGES = ["localStorage", "IndexedDB", "localForage"];

const { open } = IDBFactory.prototype;
const { transaction } = IDBDatabase.prototype;

/**
 * A browser on a user's device, over years. Nothing happens in it by itself: a test says which tab
 * runs, when its timers fire, when a message reaches it, and what its clock shows.
 *
 * `localStorage` is as Chromium has it: each tab has a cache, and its writes reach the others late.
 * IndexedDB is fake-indexeddb, and "localForage" is a storage whose methods return promises.
 */
export function createDevice(kind, initial) {
  const tabs = [];
  const clock = { date: Date.UTC(2026, 0, 1), elapsed: 0 };
  let running;
  let text = null;
  let pending = 0;

  function track(target, ...ends) {
    pending++;
    for (const end of ends) target.addEventListener(end, () => pending--);
    return target;
  }

  localStorage.clear();
  vi.stubGlobal("indexedDB", new IDBFactory());
  vi.spyOn(IDBFactory.prototype, "open").mockImplementation(function (...args) {
    return track(open.apply(this, args), "success", "error");
  });
  vi.spyOn(IDBDatabase.prototype, "transaction").mockImplementation(function (names, mode) {
    if (running.fails === "all" || (running.fails && mode === "readwrite"))
      throw new Error("broken");
    return track(transaction.call(this, names, mode), "complete", "abort");
  });
  vi.spyOn(Date, "now").mockImplementation(() => clock.date + (running?.skew ?? 0));
  vi.spyOn(performance, "now").mockImplementation(() => clock.elapsed);
  vi.stubGlobal("setTimeout", (callback) => (running.timers.add(callback), callback));
  vi.stubGlobal("clearTimeout", (callback) => running.timers.delete(callback));
  vi.stubGlobal("addEventListener", (type, listener) => void (running.listeners[type] = listener));
  vi.stubGlobal(
    "BroadcastChannel",
    class {
      constructor() {
        running.channel ??= this;
      }
      postMessage() {
        tellOthers((tab) => tab.channel?.onmessage());
      }
      close() {}
    },
  );

  function tellOthers(deliver) {
    for (const tab of tabs) if (tab !== running) tab.events.push(() => deliver(tab));
  }

  /** Runs `work` in a tab, and whatever that starts, to the end. */
  async function runIn(tab, work) {
    running = tab;
    const result = work();
    if (kind === "localStorage") return result;
    do await new Promise(setImmediate);
    while (pending);
    return result;
  }

  function createStorage(tab, library) {
    if (kind === "IndexedDB") return library.indexedDbStorage();
    const check = (isWrite) => {
      if (tab.fails === "all" || (tab.fails && isWrite)) throw new Error("broken");
    };
    if (kind === "localForage") {
      return {
        getItem: async () => (check(false), text),
        setItem: async (_, value) => (check(true), (text = value)),
        removeItem: async () => (check(true), (text = null)),
      };
    }
    const write = (value) => (check(true), tab.underWay++, tab.outbox.push((tab.cache = value)));
    return {
      getItem: () => tab.cache,
      setItem: (_, value) => write(value),
      removeItem: () => write(null),
    };
  }

  /** Opens a page. Its clock is `skew` milliseconds ahead, and `library` may be a past release. */
  async function openTab({ skew = 0, library = today } = {}) {
    const tab = {
      skew,
      /** `"writes"` while its saves fail, and `"all"` while its reads do too. */
      fails: undefined,
      isAsleep: false,
      errors: [],
      cache: text,
      underWay: 0,
      outbox: [],
      inbox: [],
      events: [],
      timers: new Set(),
      listeners: {},
      read: () => store.snapshot(),
      run: (mutation) => runIn(tab, () => store.dispatch({ type: "run", mutation })),
      flush: () => runIn(tab, () => void saving.flush()),
      clear: () => runIn(tab, () => void saving.clear()),
      /** Writes a text past `persist`, as an app that restores a backup does. */
      store: (text) =>
        runIn(tab, () => {
          if (kind === "localForage") tab.channel.postMessage();
          void tab.storage.setItem("app", text);
        }),
      save: async (mutation) => (await tab.run(mutation), tab.flush()),
      /** Its oldest write reaches the browser's one process for storage, and sets out for each tab. */
      send() {
        if (!tab.outbox.length) return;
        const write = { from: tab, oldValue: text, newValue: (text = tab.outbox.shift()) };
        for (const other of tabs) other.inbox.push(write);
      },
      /** A write reaches its cache, which ignores it while one of its own is under way. */
      receive() {
        const { from, ...values } = tab.inbox.shift() ?? {};
        if (!from) return;
        if (from === tab) return void tab.underWay--;
        if (!tab.underWay) tab.cache = values.newValue;
        tab.events.push(() => tab.listeners.storage({ key: "app", ...values }));
      },
      hear: () => tab.events.length && runIn(tab, tab.events.shift()),
      async fireTimers() {
        for (const callback of [...tab.timers]) {
          if (tab.timers.delete(callback)) await runIn(tab, callback);
        }
      },
      /** Its cache is up to date before any of its code runs, and its events come later. */
      wake() {
        tab.isAsleep = false;
        while (tab.inbox.length) tab.receive();
      },
      hide: () => runIn(tab, () => tab.listeners.visibilitychange(new Event("visibilitychange"))),
      /** A browser lets a closing page finish what is synchronous, and aborts its transactions. */
      async close() {
        if (kind === "IndexedDB") tab.fails = "all";
        await runIn(tab, () => tab.listeners.pagehide(new Event("pagehide")));
        while (tab.outbox.length) tab.send();
        tabs.splice(tabs.indexOf(tab), 1);
      },
    };
    tabs.push(tab);
    const store = library.createMutantStore(
      (state, action) => void action.mutation?.(state),
      initial,
    );
    const saving = await runIn(tab, () =>
      library.persist(store, {
        key: "app",
        storage: (tab.storage = createStorage(tab, library)),
        onError: (error) => error.cause.message === "broken" || tab.errors.push(error.message),
      }),
    );
    return tab;
  }

  /** Lets the tabs that are awake save, and hear of each other, until nothing is left to do. */
  async function settle() {
    const awake = tabs.filter((tab) => !tab.isAsleep);
    const hasTraffic = (tab) => tab.outbox.length + tab.inbox.length + tab.events.length;
    for (const tab of awake) await tab.flush();
    for (let round = 0; awake.some((tab) => hasTraffic(tab) || tab.timers.size); round++) {
      if (round === 2000) throw new Error("the tabs never come to rest");
      if (!awake.some(hasTraffic)) for (const tab of awake) await tab.fireTimers();
      for (const tab of awake) tab.send();
      for (const tab of awake) tab.receive();
      for (const tab of awake) await tab.hear();
    }
  }

  return {
    tabs,
    openTab,
    settle,
    /** Opens a page, saves a change if there is one, and closes it. Gives the state that it loaded. */
    async visit(mutation, options) {
      const tab = await openTab(options);
      const loaded = tab.read();
      if (mutation) await tab.save(mutation);
      await tab.close();
      if (tab.errors.length) throw new Error(tab.errors[0]);
      return loaded;
    },
    /** Lets time pass. The date moves by `shown`, as a clock may stand still, jump or go back. */
    wait(time, shown = time) {
      clock.elapsed += time;
      clock.date += shown;
    },
    async storedText() {
      if (kind !== "IndexedDB") return text;
      return runIn({ timers: new Set() }, () => today.indexedDbStorage().getItem("app"));
    },
  };
}
