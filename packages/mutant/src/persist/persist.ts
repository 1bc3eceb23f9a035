import {
  afterHydration,
  createCell,
  endWithOwner,
  isRecord,
  isServer,
  runWrites,
  untrack,
} from "@x/core";
import type { ExtensibleStore } from "../extension.ts";
import type { Persistence, PersistOptions } from "./persist.types.ts";
import { Saver } from "./saver.ts";

/** `setTimeout` takes a longer delay for none. */
const MAX_DELAY = 2 ** 31 - 1;

function checkOptions(state: unknown, options: PersistOptions<never, never, never>): void {
  const { key, version = 0, delay = 0, keys, storage } = options;
  if (typeof key !== "string" || !key) throw new TypeError("persist needs a key to save under.");
  if (!Number.isFinite(version)) throw new TypeError("persist's version must be a number.");
  if (typeof delay !== "number" || !(delay >= 0 && delay <= MAX_DELAY)) {
    throw new RangeError(`persist's delay is ${delay}. Give milliseconds, from 0 to ${MAX_DELAY}.`);
  }
  if (keys && !isRecord(state)) {
    throw new TypeError("persist's keys need a state that is an object. Leave them out.");
  }
  if (typeof storage === "function" && !("getItem" in storage)) {
    throw new TypeError("persist's storage is a function. Call it, as in indexedDbStorage().");
  }
}

/**
 * Loads a store from a storage, saves its changes, and follows other tabs.
 * Data that it cannot load is never lost. On the server it does nothing.
 *
 * @example
 * persist(store, { key: "todos", version: 1, keys: ["todos"] });
 */
export function persist<State, Saved = unknown, Foreign = unknown>(
  store: ExtensibleStore<State>,
  options: PersistOptions<NoInfer<State>, Saved, Foreign>,
): Persistence {
  checkOptions(
    untrack(() => store.state),
    options,
  );
  const [isReady, setIsReady] = createCell(false);
  if (isServer) {
    const nothing = async (): Promise<void> => {};
    return { ready: nothing(), isReady, flush: nothing, clear: nothing, dispose() {} };
  }

  const saver = untrack(() => new Saver(store, options));
  let resolveReady: () => void;
  const ready = new Promise<void>((resolve) => (resolveReady = resolve));

  function dispose(): void {
    saver.stop();
    resolveReady();
  }

  endWithOwner(dispose);
  afterHydration(() =>
    saver.start(() => {
      resolveReady();
      runWrites(() => setIsReady(true));
    }),
  );
  return { ready, isReady, flush: () => saver.flush(), clear: () => saver.clear(), dispose };
}
