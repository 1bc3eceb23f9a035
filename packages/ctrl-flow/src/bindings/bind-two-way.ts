import { createDerived, createScope, createSync, toCell } from "@x/core";
import type { Signal } from "@x/core";
import { toPair } from "./signal-like.ts";
import type { SignalLike } from "./signal-like.ts";

type Convert<From, To> = (value: From, previous: To) => To;

/**
 * Sets `b` from `a`, then keeps each in step with the other. A change crosses once and never comes
 * back; if both change in one update, `a` wins. Returns a function that ends the binding, which
 * also ends with its owner.
 *
 * @example
 * const amount = createSignal(1);
 * const text = createSignal("");
 * bindTwoWay(amount, text, String, Number); // typing "1." leaves the text "1."
 */
export function bindTwoWay<T>(
  a: SignalLike<T>,
  b: SignalLike<NoInfer<T>>,
  to?: Convert<NoInfer<T>, NoInfer<T>>,
  from?: Convert<NoInfer<T>, NoInfer<T>>,
): () => void;
export function bindTwoWay<A, B>(
  a: SignalLike<A>,
  b: SignalLike<B>,
  to: Convert<NoInfer<A>, NoInfer<B>>,
  from: Convert<NoInfer<B>, NoInfer<A>>,
): () => void;
export function bindTwoWay(
  a: SignalLike<unknown>,
  b: SignalLike<unknown>,
  to: Convert<unknown, unknown> = (value) => value,
  from: Convert<unknown, unknown> = (value) => value,
): () => void {
  const [pairA, pairB] = [toPair(a), toPair(b)];
  return createScope((dispose) => {
    const [left, right] = [createSide(pairA, from), createSide(pairB, to)];
    createSync(
      () => [left.report(), right.report()] as const,
      ([fromLeft, fromRight]) => {
        const [leftChanged, rightChanged] = [left.isNews(fromLeft), right.isNews(fromRight)];
        if (leftChanged) right.receive(fromLeft.value);
        else if (rightChanged) left.receive(fromRight.value);
      },
    );
    return dispose;
  });
}

/** A new one for each notification, so a signal that notifies without a change is heard too. */
type Report = { value: unknown };

interface Side {
  report(): Report;
  /** Whether a report is new, and more than the echo of what this side received. */
  isNews(report: Report): boolean;
  receive(value: unknown): void;
}

function createSide(signal: Signal<unknown>, convert: Convert<unknown, unknown>): Side {
  const [get, set] = toCell(signal);
  let heard: Report | undefined;
  let echo: Report | undefined;
  return {
    report: createDerived(() => ({ value: get() })),
    isNews(report) {
      if (report === heard) return false;
      const isEcho = echo && Object.is(echo.value, report.value);
      heard = report;
      echo = undefined;
      return !isEcho;
    },
    receive(value) {
      set((previous: unknown) => convert(value, previous));
      // Read back, as a setter may store something other than what it was given.
      echo = { value: get() };
    },
  };
}
