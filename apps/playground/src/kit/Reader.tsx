import { createMemo } from "solid-js";

/** A row that reads `value` in one computation, and flashes and counts each time that reruns. */
export function Reader(props: { label: string; value: unknown }) {
  let row: HTMLDivElement | undefined;
  let runs = 0;
  // A memo is the one computation that both majors spell alike. Each run gives a new object, so
  // that a rerun shows even when it gives the same text.
  const reading = createMemo(() => {
    const text = String(props.value);
    if (runs > 0) row?.animate({ backgroundColor: ["var(--flash)", "transparent"] }, 900);
    return { text, runs: ++runs };
  });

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
