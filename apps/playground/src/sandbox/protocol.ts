/** Text by file name. The first file is the entry, whose default export is the component. */
export type Files = Record<string, string>;

export interface Problem {
  kind: "Syntax error" | "Run-time error" | "Could not load";
  message: string;
  file?: string;
  line?: number;
}

/** The name under which compiled loops call the sandbox's guard. */
export const LOOP_GUARD = "__loopGuard";

/** The name under which a statement that ends in `// =>` hands over its value. */
export const SHOW_RESULT = "__showResult";

export type ToSandbox =
  { type: "run"; modules: Files; page: string } | { type: "theme"; theme: string };

export type FromSandbox =
  | { type: "ran" }
  | { type: "height"; height: number }
  | { type: "error"; message: string; file?: string; line?: number };
