/** The first pause and the longest, in milliseconds. */
const MIN_PAUSE = 50;
const MAX_PAUSE = 2000;

/**
 * Runs `work` at once, and if it is asked for again and again, after ever longer pauses. They are
 * uneven, so that tabs fall out of step.
 */
export function createBackoff(work: () => void): { request(): void; cancel(): void } {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isRequested = false;

  function run(pause: number): void {
    isRequested = false;
    timer = setTimeout(
      () => {
        timer = undefined;
        if (isRequested) run(Math.min(2 * pause, MAX_PAUSE));
      },
      pause * (1 + Math.random()),
    );
    work();
  }

  return {
    request() {
      if (timer === undefined) run(MIN_PAUSE);
      else isRequested = true;
    },
    cancel: () => clearTimeout(timer),
  };
}
