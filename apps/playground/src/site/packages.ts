export interface Package {
  id: string;
  /** The letters in its roundel. */
  mark: string;
  job: string;
  summary: string;
  /** One task, as plain Solid has it and as the package has it. */
  before: string;
  after: string;
}

export const packages: Package[] = [
  {
    id: "mutant",
    mark: "Mu",
    job: "One store for the whole app",
    summary:
      "Redux's shape, with reducers that change the state in place. An action that throws rolls back. Undo, persistence and DevTools are an import away.",
    before: "setState(produce(transfer));\n// A throw leaves half a transfer.",
    after: "dispatch(actions.transfer(40));\nhistory.undo();",
  },
  {
    id: "reducer",
    mark: "Rd",
    job: "Named actions for one feature",
    summary:
      "Handlers over a Solid store, with payload types inferred. Give a child a dispatcher for only the actions it should have.",
    before: "<Row setStore={setStore} />\n// Row can write anything.",
    after: '<Row dispatch={dispatch.prefix("todos")} />\n// Row can dispatch todos.* alone.',
  },
  {
    id: "fluent",
    mark: "Fl",
    job: "Deep writes that read like reads",
    summary:
      "Spell the path as property access and call it. Arrays, Map and Set keep their own methods, and operators select many entries at once.",
    before: 'set("user", "age", (n) => n + 1);\nset("tags", state.tags.length, "new");',
    after: 'write.user.age((n) => n + 1);\nwrite.tags.push("new");',
  },
  {
    id: "ref",
    mark: "Rf",
    job: "One value to pass around",
    summary:
      "A signal or a store as a single value that reads and writes. A lens hands out one part of it.",
    before: "<Field value={user().city} onInput={(city) =>\n  setUser({ ...user(), city })} />",
    after: '<Field model={createLens(user, "city")} />',
  },
  {
    id: "ctrl-flow",
    mark: "Cf",
    job: "The control flow that Solid leaves out",
    summary:
      "Wrap on a condition, switch on a value, fill a toolbar from deep in a page, and bind two signals both ways.",
    before: "<Portal mount={toolbarElement()}>…</Portal>\n// Needs the element to exist first.",
    after: "<Toolbar.Dest />\n<Toolbar.Source order={1}>…</Toolbar.Source>",
  },
];
