import { parse, stringify } from "../devalue.ts";
import { ESCAPE, escapeText } from "./tree.ts";
import type { Tree } from "./tree.ts";

/** Dates are common enough to get a short and quick form. */
const DATE = "$D";

const ERROR_TYPES = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

function canStringify(value: unknown): boolean {
  try {
    parse(stringify(value, { Error: (part) => part instanceof Error }), { Error: () => true });
    return true;
  } catch {
    return false;
  }
}

/** An error often carries a request or a response, which must not keep the rest from being saved. */
function errorToFields(error: unknown): object | undefined {
  if (!(error instanceof Error)) return undefined;
  const { name, message, stack, cause } = error;
  const fields = Object.entries({ ...error, name, message, stack, cause });
  return Object.fromEntries(fields.filter(([, value]) => canStringify(value)));
}

function fieldsToError({ name, message, stack, cause, ...rest }: Error): Error {
  const Type = ERROR_TYPES.find((type) => type.name === name) ?? Error;
  const error = new Type(message, cause === undefined ? undefined : { cause });
  if (error.name !== name) error.name = name;
  return Object.assign(error, rest, { stack });
}

/** The tree of a value that is no container. Throws if it has none that can be read back. */
export function encodeLeaf(value: unknown): Tree {
  if (typeof value === "string") return escapeText(value);
  if (typeof value === "boolean" || value === null) return value;
  if (Number.isFinite(value) && !Object.is(value, -0)) return value as number;
  if (value instanceof Date) return DATE + value.getTime();
  const text = ESCAPE + stringify(value, { Error: errorToFields });
  // devalue writes some objects that it cannot make again, such as a Temporal polyfill's.
  if (typeof value === "object") reviveLeaf(text);
  return text;
}

/** The value of a string that starts with the escape. */
export function reviveLeaf(text: string): unknown {
  if (text[1] === ESCAPE) return text.slice(1);
  if (text.startsWith(DATE)) return new Date(Number(text.slice(DATE.length)));
  return parse(text.slice(1), { Error: fieldsToError });
}
