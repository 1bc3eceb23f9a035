import type { Node } from "@x/core";
import type { NodeChange } from "../changes.ts";
import { invert } from "./entry.ts";
import type { Step } from "./entry.ts";
import { OpenStep } from "./open-step.ts";
import { rebase } from "./rebase.ts";

/** What an action must share with the latest step to become a part of it. */
interface Latest {
  /** The number of an outermost dispatch. */
  run: number;
  group: unknown;
  /** The part of the step that was closed for an outside change. */
  closed?: Step;
}

/** The steps of a history. In both stacks, the last is the next to apply. */
export class Timeline {
  past: Step[] = [];
  future: Step[] = [];
  /** A step stays open until the next begins, as only then is it known to change anything. */
  #open: OpenStep | undefined;
  #latest: Latest | undefined;

  constructor(readonly limit: number) {}

  get canUndo(): boolean {
    return !!this.#open?.changesAnything || this.past.length > 0;
  }

  get canRedo(): boolean {
    return !this.#open?.changesAnything && this.future.length > 0;
  }

  /** Takes an action's changes, before they are written. */
  record(changes: readonly NodeChange[], run: number, group: unknown): void {
    const latest = this.#latest;
    const isSameGroup = group !== undefined && Object.is(group, latest?.group);
    if (latest && (latest.run === run || isSameGroup)) {
      latest.run = run;
      // What an effect dispatches in answer to a grouped action does not end the group.
      if (group !== undefined) latest.group = group;
    } else {
      this.endStep();
      this.#latest = { run, group };
    }
    (this.#open ??= new OpenStep()).add(changes);
  }

  /** Takes changes that no undo or redo may touch, before they are written. */
  recordOutside(changes: readonly NodeChange[], root: Node): void {
    this.#close();
    this.past = rebase(this.past, changes, root);
    this.future = rebase(this.future, changes, root);
  }

  endGroup(): void {
    if (this.#latest) this.#latest.group = undefined;
  }

  endStep(): void {
    this.#close();
    this.#latest = undefined;
  }

  /** Moves the step that was just applied from one stack to the other. */
  turn(from: "past" | "future"): void {
    const step = this[from].pop();
    if (step) this[from === "past" ? "future" : "past"].push({ entries: invert(step.entries) });
  }

  clear(): void {
    this.#open = this.#latest = undefined;
    this.past = [];
    this.future = [];
  }

  #close(): void {
    const [open, latest, { past }] = [this.#open, this.#latest!, this];
    this.#open = undefined;
    if (!open?.changesAnything) return;
    const earlier = latest.closed && latest.closed === past.at(-1) ? past.pop()!.entries : [];
    latest.closed = { entries: invert(open.entries).concat(earlier) };
    if (past.push(latest.closed) > this.limit) past.shift();
    this.future = [];
  }
}
