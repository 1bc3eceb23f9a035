import { endWithOwner, isObject, untrack } from "@x/core";
import { current } from "../current.ts";
import { dispatchRecipe, JUMP } from "../extension.ts";
import type { ExtensibleStore } from "../extension.ts";
import { loadState } from "../load-state.ts";
import { Codec } from "./codec.ts";
import type { Extension, Message } from "./extension.types.ts";
import { LaterDefaults } from "./later-defaults.ts";
import { parseAction } from "./parse-action.ts";

/**
 * The options of `connectDevtools`.
 *
 * @example
 * const options: DevtoolsOptions = { name: "Board", maxAge: 200 };
 */
export interface DevtoolsOptions {
  /** The store's name in the monitor. The page's title by default. */
  name?: string;
  /** How many actions the monitor keeps. 50 by default. */
  maxAge?: number;
}

/** The monitor shows an action's Jump button only together with Skip, so Skip is on, and refused. */
const FEATURES = {
  pause: true,
  export: true,
  import: "custom",
  jump: true,
  skip: true,
  dispatch: true,
};

/**
 * Shows a store in the Redux DevTools extension, and does nothing where that is absent.
 * Returns the function that disconnects.
 *
 * @example
 * if (import.meta.env.DEV) connectDevtools(store, { name: "Board" });
 */
export function connectDevtools(
  store: ExtensibleStore<unknown>,
  options: DevtoolsOptions = {},
): () => void {
  const extension = (globalThis as { __REDUX_DEVTOOLS_EXTENSION__?: Extension })
    .__REDUX_DEVTOOLS_EXTENSION__;
  if (!extension) return () => {};
  const connection = extension.connect({
    name: options.name,
    maxAge: options.maxAge ?? 50,
    features: FEATURES,
  });
  const codec = new Codec();
  const encodeState = (): unknown => codec.encode(untrack(() => current(store.state)));
  const initial = encodeState();
  const laterDefaults = new LaterDefaults();
  let isPaused = false;

  function jump(encoded: unknown): void {
    const next = codec.decode(encoded);
    laterDefaults.fill(next);
    dispatchRecipe(store, JUMP, (root) => loadState(root, next));
  }

  function answer(message: Message): void {
    if (message.type === "ACTION")
      store.dispatch(codec.decode(parseAction(String(message.payload))) as never);
    if (message.type !== "DISPATCH") return;
    const { payload } = message;
    switch (payload.type) {
      case "JUMP_TO_ACTION":
      case "JUMP_TO_STATE":
        return jump(JSON.parse(message.state!));
      case "ROLLBACK":
        jump(JSON.parse(message.state!));
        return connection.init(encodeState());
      case "RESET":
        jump(initial);
        return connection.init(encodeState());
      case "COMMIT":
        return connection.init(encodeState());
      case "TOGGLE_ACTION":
      case "REORDER_ACTION":
        throw new Error("it cannot skip or reorder actions, as it never replays them. Use Jump.");
      case "PAUSE_RECORDING":
        isPaused = payload.status ?? !isPaused;
        return;
      case "IMPORT_STATE": {
        const { computedStates, currentStateIndex } = payload.nextLiftedState ?? {};
        const shown = Array.isArray(computedStates) && computedStates.at(currentStateIndex ?? -1);
        if (!isObject(shown) || !("state" in shown)) throw new TypeError("the file holds no state");
        jump(shown.state);
        return connection.send(null, payload.nextLiftedState);
      }
    }
  }

  connection.init(initial);
  const stopListening = connection.subscribe((message) => {
    try {
      answer(message);
    } catch (error) {
      connection.error(
        `The store refused this: ${error instanceof Error ? error.message : String(error)}`,
      );
    }
  });
  const unsubscribe = store.subscribe((action, patches) => {
    if (action.type === "@@REPLACE") laterDefaults.note(patches);
    if (isPaused || action.type === JUMP) return;
    // No action comes back from the monitor, so its codec need not outlive it, or hold its payload.
    const encoded = new Codec().encode({ ...action });
    // The extension takes an action that has an `action` key for its own wrapper.
    connection.send(
      "action" in action ? { type: action.type, action: encoded } : encoded,
      encodeState(),
    );
  });

  let isConnected = true;
  function disconnect(): void {
    if (!isConnected) return;
    isConnected = false;
    unsubscribe();
    stopListening?.();
    connection.unsubscribe();
  }
  endWithOwner(disconnect);
  return disconnect;
}
