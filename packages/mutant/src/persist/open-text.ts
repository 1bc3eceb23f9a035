import { copyGraph, isStored, readStored, toNode } from "@x/core";
import { decode, ForeignDataError, withoutHistory } from "./format.ts";
import type { Saved } from "./format.ts";
import type { Settings } from "./settings.types.ts";
import type { TabState } from "./tab-state.ts";
import { checkTree } from "./tree/tree.ts";
import type { Tree } from "./tree/tree.ts";
import { expectSync, runUpgrade } from "./upgrade.ts";

/**
 * The data of a stored text, at the app's version, and whether `migrate` or `adopt` made it so.
 * `mend` gets the data as it was decoded, and `complete` adds the entries that belong to older data
 * before it is migrated.
 */
export function openText(
  text: string,
  { version, migrate, adopt }: Settings,
  tab: TabState,
  { mend, complete }: Record<"mend" | "complete", (saved: Saved) => Saved>,
): [saved: Saved, isUpgraded: boolean] {
  const toTree = (state: unknown, earlier?: Tree): Tree => {
    // As in a write, a frozen constant that fills many places does not tie them together.
    const rules = { identify: toNode, readStored, isStored, isConstant: Object.isFrozen };
    const tree = tab.toTree(copyGraph(state, rules), earlier);
    checkTree(tree);
    return tree;
  };

  let saved: Saved;
  try {
    saved = mend(decode(text, version));
  } catch (error) {
    if (!adopt || !(error instanceof ForeignDataError)) throw error;
    const state = expectSync(adopt(error.json as never), "adopt");
    if (state === undefined) throw new TypeError("adopt returned no state", { cause: error });
    return [withoutHistory(toTree(state), version), true];
  }
  if (saved.version === version) return [saved, false];

  if (!migrate) {
    throw new Error(`its version is ${saved.version}, and there is no migrate to reach ${version}`);
  }
  const older = complete(saved);
  const upgrade = (state: never): unknown => expectSync(migrate(state, older.version), "migrate");
  const state = runUpgrade(upgrade, tab.toState(older.state), tab.toState(tab.defaults));
  return [{ ...older, version, recent: [], state: toTree(state, older.state) }, true];
}
