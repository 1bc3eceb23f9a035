import { isHydrating, runWithOwner } from "solid-js";
import type { Owner } from "solid-js";
import { sharedConfig } from "solid-js/internal";

interface Hydration {
  isClaiming?: () => boolean;
  gather?(prefix: string | undefined): void;
}

/**
 * Builds under `owner` what the caller will show. If the caller is hydrating, that takes the
 * server's elements whose ids start with `id`.
 */
export function buildUnder<T>(owner: Owner, id: string | undefined, build: () => T): T {
  if (!isHydrating() || runWithOwner(owner, isHydrating)) return runWithOwner(owner, build);
  // Internal: a boundary that hydrates late finds, and lets claim, its own descendants alone.
  const hydration = sharedConfig as Hydration;
  const { isClaiming } = hydration;
  hydration.gather?.(id);
  hydration.isClaiming = undefined;
  try {
    return runWithOwner(owner, build);
  } finally {
    hydration.isClaiming = isClaiming;
  }
}
