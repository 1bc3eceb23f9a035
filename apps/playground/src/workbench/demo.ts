import type { Component } from "solid-js";
import type { Files } from "../sandbox/protocol.ts";
import type { Major } from "../solid.ts";
import type { Difference } from "./port.ts";

/** What a workbench shows: one of the site's demos, or an example from the manual. */
export interface Demo {
  page: string;
  id: string;
  /** The major that it starts on. */
  major: Major;
  files: Record<Major, Files>;
  /** What the other major changes in the files. */
  differences: Difference[];
  /** The demo as built into the page, on Solid 1. Without it, the sandbox runs it from the start. */
  component?: Component;
}
