import { isContainer, isObject, isPlain } from "@x/core";

const PLACEHOLDER = "$!";

/** In JSON a quote within a string follows a backslash, so this matches whole strings alone. */
const PLACEHOLDER_IN_JSON = /(?:^|[:,[])"\$!(\d+)"/;

/**
 * The values of a store that no text can hold. Each stands in a tree as a placeholder, so that the
 * store still loads and follows other tabs. Only saving stops.
 */
export class Unsaveables {
  readonly #values: unknown[] = [];
  readonly #placeholders = new Map<unknown, string>();

  placeholderFor(value: unknown): string {
    const placeholder =
      this.#placeholders.get(value) ?? PLACEHOLDER + (this.#values.push(value) - 1);
    this.#placeholders.set(value, placeholder);
    return placeholder;
  }

  has(leaf: string): boolean {
    return leaf.startsWith(PLACEHOLDER) && Object.hasOwn(this.#values, indexIn(leaf));
  }

  get(leaf: string): unknown {
    return this.#values[indexIn(leaf)];
  }

  /** Throws if `json` holds a placeholder, and names where its value stands in `state`. */
  refuse(json: unknown, state: unknown): void {
    const match = this.#values.length && PLACEHOLDER_IN_JSON.exec(JSON.stringify(json));
    if (!match) return;
    const value = this.#values[Number(match[1])];
    throw new UnsaveableError(`${pathTo(value, state)} is ${describe(value)}`);
  }
}

/** The state holds a value that cannot be saved. */
export class UnsaveableError extends TypeError {}

const indexIn = (leaf: string): number => Number(leaf.slice(PLACEHOLDER.length));

function describe(value: unknown): string {
  if (!isObject(value)) return `a ${typeof value}`;
  if (Array.isArray(value)) return "an array of millions of holes";
  const name = value.constructor?.name || "a class";
  return isPlain(value) ? "an object with a symbol for a key" : `an instance of ${name}`;
}

/** Such as `state.rows[2].onClick`. */
function pathTo(wanted: unknown, state: unknown): string {
  const paths = new Map([[state, "state"]]);
  for (const [value, path] of paths) {
    if (value === wanted) return path;
    if (!isContainer(value)) continue;
    const note = (part: unknown, step: string): unknown =>
      paths.has(part) || paths.set(part, path + step);
    if (isPlain(value)) {
      for (const [key, part] of Object.entries(value)) {
        note(part, Array.isArray(value) ? `[${key}]` : `.${key}`);
      }
      continue;
    }
    for (const [key, part] of (value as Map<unknown, unknown>).entries()) {
      note(key, ".keys()");
      note(part, `.get(${isObject(key) ? "…" : String(key)})`);
    }
  }
  return "a value";
}
