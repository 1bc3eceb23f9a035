const LIMIT_MS = 2000;
let started: number | undefined;

/**
 * Every turn of every edited loop calls this. Code runs while it is being typed, and in some
 * browsers a frame shares its thread with the page, so an endless loop would cost the text.
 */
export function guardLoop(): void {
  if (started === undefined) {
    started = Date.now();
    setTimeout(() => (started = undefined));
  } else if (Date.now() - started > LIMIT_MS) {
    throw new RangeError(`A loop ran for over ${LIMIT_MS / 1000} seconds and was stopped.`);
  }
}
