// The dev build's warnings for a mutator whose return value drops or wipes data by surprise.
import { draftBehind, isContainer, isObject } from "@x/core";
import type { Edit } from "@x/core";

/** Immer looks for this key on whatever it is given. */
const IMMER_STATE: unique symbol = /* @__PURE__ */ Symbol.for("immer-state");

/** What a mutator did with its drafts, as far as that explains its result. */
interface Trace {
  assigned: Set<unknown>;
  /** What `splice` returned, and `null` if that was read, as in `state.user && state.user.n++`. */
  received: Set<unknown>;
  /** The first draft that was handed to Immer. */
  givenToImmer?: object;
}

/** One call of a mutator. `next` is the state that the rule for return values makes of it. */
interface Outcome {
  state: unknown;
  result: unknown;
  next: unknown;
  hasAssigned: boolean;
}

const warnedTypes = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** Call it before a mutator runs, and its result after. Each store warns once for an action type. */
export function watchForSurprises(edit: Edit, type: string): (outcome?: Outcome) => void {
  const trace: Trace = { assigned: new Set(), received: new Set() };
  const outer = edit.onAccess;
  edit.onAccess = (kind, proxy, key, value) => {
    if (kind === "set") trace.assigned.add(value);
    else if (key === IMMER_STATE) trace.givenToImmer ??= proxy;
    else if (value === null || (kind === "call" && key === "splice")) trace.received.add(value);
  };
  return (outcome) => {
    edit.onAccess = undefined;
    const surprise = outcome && findSurprise(outcome, trace);
    edit.onAccess = outer;
    const warned = warnedTypes.get(edit.base) ?? new Set();
    if (!surprise || warned.has(type)) return;
    warnedTypes.set(edit.base, warned.add(type));
    console.warn(`[@x/mutant] The mutator for "${String(type)}" ${surprise}`);
  };
}

function findSurprise(outcome: Outcome, trace: Trace): string | undefined {
  const { state, result, next, hasAssigned } = outcome;
  if (losesImmerResult(outcome, trace)) {
    return "gave its draft to Immer, as an entity adapter does. Immer changes a copy, and that copy did not take the draft's place. Make it a Redux reducer, and pass that to fromReducer.";
  }
  if (!isContainer(state)) {
    return next !== state && isAccidental(state, result)
      ? `returned ${String(result)}, which takes the place of its ${isObject(state) ? (state.constructor?.name ?? "object") : typeof state}. Return a new value of that kind, or put the body in braces to return nothing. If it is meant, return replaceWith(value).`
      : undefined;
  }
  if (next !== state || trace.received.has(result) || trace.assigned.has(result)) return undefined;
  if (result === null && !hasAssigned) {
    return "returned null, which is ignored. Return replaceWith(null) to make that the state, or put the body in braces.";
  }
  if (
    isContainer(result) &&
    result !== state &&
    !draftBehind(result) &&
    !comesFromAssignment(result, trace)
  ) {
    return "changed its draft and also returned a new object or array. That is ignored now, but becomes the state whenever nothing is changed. Put the body in braces to return nothing, or return replaceWith(value).";
  }
  return undefined;
}

/** `date.setDate(2)` gives a number, and `type === "add" && n + 1` gives `false`. */
function isAccidental(state: unknown, result: unknown): boolean {
  if (isObject(state)) return result != null && Object(result) !== result;
  return result === false && (typeof state === "number" || typeof state === "string");
}

/** Whether an array may come from an assignment, as in a swap, or in `(list ??= []).splice(…)`. */
function comesFromAssignment(result: unknown, { assigned }: Trace): boolean {
  if (!Array.isArray(result)) return false;
  const isSwap = new Set(result).size > 1 && result.every((item) => assigned.has(item));
  return isSwap || [...assigned].some((value) => Array.isArray(value) && !draftBehind(value));
}

function losesImmerResult({ state, result, next }: Outcome, trace: Trace): boolean {
  const draft = trace.givenToImmer;
  if (!draft) return false;
  // Immer freezes what it makes. A frozen new state that was made from a part is only that part.
  if (next !== state) return Object.isFrozen(result) && draftBehind(draft) !== draftBehind(state);
  return result !== state && ![...trace.assigned].some((value) => isSuccessor(value, draft));
}

/** Whether `value` may be what Immer made of `draft`. */
function isSuccessor(value: unknown, draft: object): boolean {
  if (draftBehind(value) === draftBehind(draft)) return true;
  if (!isObject(value) || !Object.isFrozen(value)) return false;
  if (Array.isArray(draft)) return Array.isArray(value);
  const keys = Object.keys(draft);
  return !keys.length || keys.some((key) => key in value);
}
