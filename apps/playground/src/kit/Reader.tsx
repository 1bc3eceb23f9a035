import { createEffect, createMemo, on, type JSX } from "solid-js";

/** A row that reads `value` in one computation, and flashes and counts each time that reruns. */
export function Reader(props: { label: string; value: unknown }): JSX.Element {
  let row!: HTMLDivElement;
  // A new object for each run, so that a rerun shows even when it gives the same text.
  const reading = createMemo(
    (last: { text: string; runs: number }) => ({ text: String(props.value), runs: last.runs + 1 }),
    {
      text: "",
      runs: 0,
    },
  );

  const flash = (): void => {
    row.animate({ backgroundColor: ["var(--flash)", "transparent"] }, 900);
  };
  createEffect(on(reading, flash, { defer: true }));

  return (
    <div ref={(element) => (row = element)} class="reader" data-label={props.label}>
      <span>{props.label}</span>
      <b>{reading().text}</b>
      <small>
        {reading().runs} {reading().runs === 1 ? "run" : "runs"}
      </small>
    </div>
  );
}
