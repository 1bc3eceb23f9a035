/** The manual's parts, each with its pages in reading order: the file's name, and a short title. */
export const contents: Record<string, Record<string, string>> = {
  "Start here": {
    tutorial: "Tutorial",
    recipes: "Recipes",
    installing: "Installing",
    together: "Using them together",
  },
  "The packages": {
    state: "What a store holds",
    mutant: "mutant",
    "mutant-extensions": "mutant's extensions",
    persistence: "mutant's persistence",
    reducer: "reducer",
    fluent: "fluent",
    ref: "ref",
    "ctrl-flow": "ctrl-flow",
  },
  "Where they run": {
    "solid-2": "Solid 2",
    "server-rendering": "Server rendering",
    performance: "Performance",
  },
  "Coming from elsewhere": {
    "from-redux-toolkit": "From Redux Toolkit",
    migrating: "From other Solid libraries",
  },
  "Working on @x": {
    architecture: "Architecture",
    "stored-formats": "The stored formats",
    playground: "This site",
    contributing: "Contributing",
  },
};

export const readingOrder = Object.values(contents).flatMap((pages) => Object.entries(pages));
