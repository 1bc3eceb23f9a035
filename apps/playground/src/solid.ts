export type Major = "solid1" | "solid2";

export const PACKAGES = ["@x/mutant", "@x/reducer", "@x/fluent", "@x/ref", "@x/ctrl-flow"];

// Other libraries, which the demos and the manual's examples use.
const REDUX = ["@reduxjs/toolkit", "redux-thunk"];
const FOR_SOLID_1 = ["@solid-primitives/storage", "@solidjs/router"];

/** What code in the editor may import. The sandbox has these modules, and the editor their types. */
export const MODULES: Record<Major, string[]> = {
  solid1: [
    "solid-js",
    "solid-js/store",
    "solid-js/web",
    ...PACKAGES,
    "#kit",
    ...REDUX,
    ...FOR_SOLID_1,
  ],
  solid2: [
    "solid-js",
    "@solidjs/web",
    ...PACKAGES.flatMap((id) => [id, `${id}/solid2`]),
    "#kit",
    ...REDUX,
  ],
};
