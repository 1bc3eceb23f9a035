// What the editor and its worker say beside the Language Server Protocol's own messages.
import type { Files } from "../sandbox/protocol.ts";
import type { Major } from "../solid.ts";

/** `demo/change`: a demo's files, which stand in for a folder on disk. `root` ends in a slash. */
export interface DemoFolder {
  root: string;
  major: Major;
  files: Files;
}

export interface TypeProblem {
  file: string;
  line: number;
  message: string;
}

/** `demo/checked`: the errors in all of a demo's files, open in the editor or not. */
export interface Checked {
  root: string;
  problems: TypeProblem[];
}

export const toUri = (path: string): string => `file://${path}`;
export const toPath = (uri: string): string => uri.slice("file://".length);
