export interface CatalogEntry {
  id: string;
  title: string;
  blurb: string;
  /** Its files in `demos/PAGE/`, the entry first. By default, `ID.tsx` alone. */
  files?: string[];
}

const ON_DEV_BUILDS =
  " This dev server gives both their slower dev builds; the built site does not.";

/** The demos of each page, in the order shown. */
export const catalog: Record<string, CatalogEntry[]> = {
  mutant: [
    {
      id: "rollback",
      title: "All or nothing",
      blurb:
        "A mutator changes the state in place. Transfer 500: it throws after two writes, both are taken back, and no row flashes.",
    },
    {
      id: "selectors",
      title: "Slices and selectors",
      blurb:
        "A slice makes the actions, and hooks read the store. Each selector is memoised alone, so a row flashes only when its own answer changes.",
    },
    {
      id: "session",
      title: "Slices that answer each other",
      blurb:
        "Signing out makes one slice null, and the other hears of it. Get mail while signed out: the greeting has not read the count, so it does not rerun.",
    },
    {
      id: "effects",
      title: "Thunks, effects and patches",
      blurb:
        "A thunk waits for the kettle. Effects see each action after it has run, and one orders a refill every second cup. Subscribers get the patches.",
    },
    {
      id: "history",
      title: "Undo, persistence and DevTools",
      blurb:
        "Take some seats, undo, then reload or open a second tab. With the Redux DevTools extension installed, this store shows up there as Seats.",
    },
    {
      id: "groups",
      title: "One undo for a whole drag",
      blurb:
        "Drag the slider, let someone join, and undo. The drag's many actions are one step, and the new listener stays.",
    },
    {
      id: "redux",
      title: "A Redux reducer, unchanged",
      blurb:
        "This Redux Toolkit reducer makes a new row for each keystroke. fromReducer writes only what differs, so the input is not rebuilt, and keeps the focus.",
    },
    {
      id: "current",
      title: "The state as plain data",
      blurb:
        "current gives a frozen copy to keep, send or compare. A part that has not changed is the same object as last time: add a stop, and the fare is still the kept one.",
    },
    {
      id: "database",
      title: "IndexedDB, past 5 MB",
      blurb:
        "Add more than localStorage could hold, then start a new store: it loads the album. So does a reload.",
    },
    {
      id: "benchmark",
      title: "The list benchmark",
      blurb:
        "Run the same recipes on 10,000 rows, in a mutator and in Solid's own setter, here in your browser. It takes some seconds. Each pair of bars has its own scale, and shorter is faster." +
        (import.meta.env.DEV ? ON_DEV_BUILDS : ""),
      files: ["Benchmark.tsx", "work.ts", "sides.ts", "measure.ts"],
    },
  ],
  reducer: [
    {
      id: "actions",
      title: "Named, typed actions",
      blurb:
        "Each handler is an action, and its parameter is the payload's type. However many writes it makes, a reader reruns once.",
    },
    {
      id: "narrowing",
      title: "Groups, subsets and prefixes",
      blurb:
        "The guest's dispatcher reaches the queue and nothing else. Turning the volume up is a compile error, and is refused at run time too.",
    },
  ],
  fluent: [
    {
      id: "paths",
      title: "A path is a property access",
      blurb:
        "Spell the path as you would to read it, then call it with a value or an updater. Only the reader of that path flashes.",
    },
    {
      id: "operators",
      title: "Seven operators",
      blurb: "Operators select many entries, and chain. Rows that keep their value do not rerun.",
    },
    {
      id: "collections",
      title: "Map and Set",
      blurb:
        "They keep their own methods, and are reactive by key. A reader can wait for a key that is not there yet.",
    },
    {
      id: "wrap",
      title: "Over a store you already have",
      blurb:
        "Wrap an existing store and its setter. Both ways of writing go on working, on the same state.",
    },
  ],
  ref: [
    {
      id: "signals",
      title: "Read and write with one value",
      blurb:
        "Call it to read, call it with a value to write, or use .value. It passes through props whole.",
    },
    {
      id: "lenses",
      title: "Lenses into a store",
      blurb:
        "A lens is a ref for one part of another, by a type-checked path. The fields know nothing of the object around them.",
    },
    {
      id: "current",
      title: "Know when there are unsaved changes",
      blurb:
        "current gives the store as plain, frozen data, and the same object until something changes. So one comparison tells whether the post was touched since it was saved.",
    },
    {
      id: "effects",
      title: "Effects and events",
      blurb:
        "An effect runs now, a lazy effect waits for a change, and an event fires on every call. All of them end with their owner.",
    },
    {
      id: "wrap",
      title: "Over signals you already have",
      blurb:
        "Wrap a signal or a store made elsewhere. The rows read the originals, and the buttons write through the refs.",
    },
  ],
  "ctrl-flow": [
    {
      id: "enfold",
      title: "Wrap on a condition",
      blurb:
        "Type in both fields, then toggle the frames. The recycled field keeps its element, and so its text; the other is built afresh.",
    },
    {
      id: "variants",
      title: "A case for each variant",
      blurb:
        "Each branch gets its own variant of the union, already narrowed. Delete the case “gone” in the editor: it no longer compiles.",
    },
    {
      id: "cases",
      title: "Switch on a value",
      blurb:
        "On and Case live inside Solid's own Switch, beside plain Matches. The first that fits wins.",
    },
    {
      id: "toolbar",
      title: "Fill a toolbar from anywhere",
      blurb:
        "Each slider declares a Source, and the Dest above shows them in order. Undock the hint, and it returns to where it was declared.",
    },
    {
      id: "recycled",
      title: "Move content, and keep it",
      blurb:
        "Type in both fields, then dock them. The recycled Source moves its very element into the Dest, text and all; the other is built afresh.",
    },
    {
      id: "units",
      title: "Bind both ways",
      blurb:
        "Type in either field and the other converts. A one-way binding keeps the kelvins up to date.",
    },
    {
      id: "signals",
      title: "Reshape signals",
      blurb:
        "Follow whichever signal is current, make a full setter from a plain function, or notify on a write that changes nothing.",
    },
    {
      id: "props",
      title: "Evaluate a prop once",
      blurb:
        "Solid evaluates a prop's expression on every read. Each number here counts the evaluations so far: three a change, or one.",
    },
    {
      id: "context",
      title: "Contexts that move",
      blurb:
        "Provide a value that changes, borrow the contexts of another owner, or set one for the length of a call.",
    },
    {
      id: "resource",
      title: "Fetch when a signal changes",
      blurb:
        "The fetcher's own reads say when to fetch again. Type fast: a late answer never overwrites a newer one.",
    },
  ],
  board: [
    {
      id: "app",
      title: "The board",
      blurb:
        "Drag a card or use its arrows, edit it, and undo. Reload, or open a second tab: the cards follow. The source is below; start with App.tsx.",
      files: [
        "App.tsx",
        "cards.ts",
        "store.ts",
        "screen.ts",
        "toolbar.ts",
        "Columns.tsx",
        "CardTile.tsx",
        "CardForm.tsx",
        "Log.tsx",
        "focus.ts",
      ],
    },
  ],
};
