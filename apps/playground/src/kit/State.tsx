import { format } from "./format.ts";

/** The live state, which the stage lays out beside the demo. */
export function State(props: { value: unknown }) {
  return (
    <figure class="state">
      <figcaption>State</figcaption>
      <pre>{format(props.value)}</pre>
    </figure>
  );
}
