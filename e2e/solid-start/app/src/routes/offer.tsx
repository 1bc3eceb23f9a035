import { createAsync } from "@solidjs/router";
import { ask } from "../backend.ts";
import { Heading } from "../slots.ts";

/** The shell waits for this query, so a crawler gets the heading. */
export default function Offer() {
  const offer = createAsync(() => ask("offer"), { deferStream: true });
  return (
    <p>
      Today: {offer()}
      <Heading.Source>{offer()}</Heading.Source>
    </p>
  );
}
