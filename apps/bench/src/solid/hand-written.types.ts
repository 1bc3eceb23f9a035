export interface Row {
  id: number;
  v: number;
}

export interface State {
  count: number;
  a: { b: { c: number } };
  rows: Row[];
}

/** A plain store, with each write as one would write it by hand on that major. */
export interface HandWrittenStore {
  state: State;
  setCount(value: number): void;
  setDeep(value: number): void;
  push(row: Row): void;
  setAll(value: number): void;
  mutateRow(index: number, value: number): void;
  /** Runs a recipe in Solid's own setter, through `produce` on Solid 1. */
  mutate(recipe: (draft: State) => void): void;
}

export interface HandWritten {
  major: 1 | 2;
  /** Whether the peers run on this major. */
  hasPeers: boolean;
  createStore(initial: State): HandWrittenStore;
  createRecord(): (key: string, value: number | undefined) => void;
  createMap(entries: [number, number][]): Pick<Map<number, number>, "get" | "set">;
  /** A keyed `mapArray`. Call it under an owner. */
  mapRows<T>(rows: () => Row[], map: (row: Row) => T): () => T[];
  /** Subscribes an effect. Call it under an owner. */
  observe(read: () => void): void;
  /** Lets the writes so far reach their readers. */
  settle(): void;
}
