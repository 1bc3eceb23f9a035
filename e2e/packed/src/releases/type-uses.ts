/**
 * How a program holds a value of a type, which says how the type may change.
 *
 * - `receives`: a package makes the value. The type may gain members, and lose none.
 * - `gives`: the program makes the value. The type may accept more, and never less.
 */
export type Role = "receives" | "gives" | "both";

/** The types that stand for a program's own in `TYPE_USES`. `$` is the package under test. */
export const SAMPLES = `
  type Row = { id: number; tags: string[]; done?: boolean };
  type State = { rows: Row[]; user: { name: string }; byId: Map<number, Row>; seen: Set<string> };
  type Add = { type: "add"; row: Row };
`;

const ACTIONS = "{ add: Row; user: $.NestedRecord<{ rename: string }> }";

/** Each released type, by package, with sample arguments. The check fails if one is left out. */
export const TYPE_USES: Record<string, Record<string, Role>> = {
  "ctrl-flow": {
    "CaseProps<number, string>": "gives",
    'CasesProps<Add | { type: "clear" }, "type">': "gives",
    "EnfoldProps<Row>": "gives",
    Extractor: "receives",
    ExtractorOptions: "gives",
    "OnProps<number>": "gives",
    "ReactiveContext<Row>": "receives",
    "ReactiveResource<Row>": "receives",
    SameContextProps: "gives",
    "SignalLike<number>": "gives",
    SourceProps: "gives",
  },
  fluent: {
    "FluentStore<State>": "receives",
    "PartWriter<Row>": "receives",
    "StoreReader<State>": "both",
    "StoreWriter<State>": "receives",
  },
  mutant: {
    'Action<"add">': "both",
    'ActionCreator<"add", [Row]>': "receives",
    AnyAction: "both",
    Change: "receives",
    "CombinedState<State>": "both",
    DevtoolsOptions: "gives",
    "Dispatch<State, Add>": "receives",
    "DispatchableAction<Add, State>": "gives",
    "Effect<State, Add>": "gives",
    "FillingMutator<State, Add>": "receives",
    History: "receives",
    "HistoryOptions<State>": "gives",
    "Middleware<State>": "gives",
    "MutantStore<State, Add>": "receives",
    "MutantStoreOptions<State, Add>": "gives",
    "Mutator<State, Add>": "both",
    Patch: "both",
    "PersistOptions<State, Row>": "gives",
    PersistStorage: "gives",
    Persistence: "receives",
    "ReduxMiddleware<State>": "gives",
    Register: "gives",
    "Replacement<State>": "both",
    'Slice<State, "rows", { add(state: State, row: Row): void }>': "receives",
    "Store<State, Add>": "receives",
    "Thunk<State, Add, number>": "gives",
    "TypedUseSelectorHook<State>": "both",
    UnknownAction: "both",
  },
  reducer: {
    [`ActionMap<${ACTIONS}>`]: "gives",
    [`DispatchFn<${ACTIONS}>`]: "receives",
    "NestedRecord<{ add: Row }>": "both",
    ReducerError: "receives",
  },
  ref: {
    "IComputedRef<Row>": "receives",
    "IEvent<Row>": "receives",
    "ILens<Row>": "receives",
    "ISignalRef<Row>": "receives",
    "IStoreRef<State>": "receives",
    "IStoreSetter<State>": "receives",
  },
};

const CREATED = "ReturnType<typeof $.createReducer<State, { add(row: Row): number }>>";

/** A dispatcher's members, the calls that it takes and what they return, and what it narrows by. */
const partsOf = (dispatcher: string): string[] => [
  `Record<keyof ${dispatcher}, true>`,
  `(...call: Parameters<${dispatcher}>) => ReturnType<${dispatcher}>`,
  `(...names: Parameters<${dispatcher}["subset"]>) => void`,
  `(...group: Parameters<${dispatcher}["prefix"]>) => void`,
];

/**
 * TypeScript cannot compare two copies of a conditional type that still has a parameter, even equal
 * ones, and never ends on a dispatcher, which returns dispatchers. These exports are compared
 * through the types listed here, which a program receives.
 */
export const STAND_INS: Record<string, string[]> = {
  combineMutators: ["typeof $.combineMutators<{ rows: $.Mutator<Row[], Add> }>"],
  createFluentStore: ["typeof $.createFluentStore<State>", "typeof $.createFluentStore<Row[]>"],
  createLens: [
    'typeof $.createLens<State, "user.name">',
    'typeof $.createLens<State, ["rows", 0]>',
  ],
  createSlice: ['typeof $.createSlice<State, "rows", { add(state: State, row: Row): void }>'],
  createSelectors: ['typeof $.createSelectors<State, { name: "user.name"; first: ["rows", 0] }>'],
  wrapFluentStore: ["typeof $.wrapFluentStore<State>"],
  createReducer: [`${CREATED}[0]`, ...partsOf(`${CREATED}[1]`)],
  Dispatcher: partsOf(`$.Dispatcher<${ACTIONS}>`),
  Reducer: [0, 1].map((index) => `Parameters<$.Reducer<State, ${ACTIONS}>>[${index}]`),
  RouteDispatcher: partsOf('$.RouteDispatcher<{ type: "a.b"; args: [Row]; result: number }>'),
  SubDispatcher: partsOf(`$.SubDispatcher<${ACTIONS}, "user">`),
};
