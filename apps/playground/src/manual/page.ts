import type { Files } from "../sandbox/protocol.ts";
import type { Major } from "../solid.ts";

/** A heading, and the text up to the next one. */
export interface Section {
  anchor: string;
  depth: number;
  title: string;
  text: string;
}

/** A block of code that the sandbox can run. */
export interface Example {
  id: string;
  /** The heading that it stands under. */
  anchor: string;
  major: Major;
  files: Files;
}

/** One of `docs/*.md`, as the build renders it. */
export interface ManualPage {
  id: string;
  title: string;
  html: string;
  sections: Section[];
  examples: Example[];
}

/** The name of an example's file, unless its block gives one. */
export const EXAMPLE_FILE = "example.tsx";
