/** The monitor's record of a run, as it is exported to a file. */
export interface LiftedState {
  computedStates?: { state?: unknown }[];
  currentStateIndex?: number;
}

/** What the extension passes to a subscriber. Other types, such as `START`, need no answer. */
export type Message =
  | { type: "ACTION"; payload: unknown }
  | {
      type: "DISPATCH";
      payload: { type: string; status?: boolean; nextLiftedState?: LiftedState };
      /** JSON, with a jump or a rollback. */
      state?: string;
    };

export interface Connection {
  init(state: unknown): void;
  /** With a `null` action, the state is a whole `LiftedState`. */
  send(action: unknown, state: unknown): void;
  subscribe(listener: (message: Message) => void): (() => void) | undefined;
  unsubscribe(): void;
  error(message: string): void;
}

export interface Extension {
  connect(options: object): Connection;
}
