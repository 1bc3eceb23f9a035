import type { Edit } from "@x/core";

/**
 * The edits that wrote a reducer's result. Such an edit reuses the store's objects by their place, so
 * its writes do not tell what the reducer did: a new row with no `id` shows as an edit of the old one.
 */
export const reducerEdits = /* @__PURE__ */ new WeakSet<Edit>();
