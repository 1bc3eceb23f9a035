import { withContextsOf } from "@x/core";
import type { Owner, View } from "@x/core";

/**
 * The props of `SameContext`.
 *
 * @example
 * const Popup = (props: SameContextProps) => <dialog><SameContext {...props} /></dialog>;
 */
export interface SameContextProps {
  /** From `getOwner()`. With `null`, every context has its default. Read once. */
  owner: Owner | null;
  children?: View;
}

/**
 * Lets its children see the contexts of `owner`. They are still disposed with this place.
 *
 * @example
 * const owner = getOwner();
 *
 * <Modal>
 *   <SameContext owner={owner}><Form /></SameContext>
 * </Modal>
 */
export const SameContext = (props: SameContextProps): View =>
  withContextsOf(props.owner, () => props.children);
