import { createAsync } from "@solidjs/router";
import { ask } from "../backend.ts";
import { Heading } from "../slots.ts";

/** Only the Source's content reads the query. */
export default function Account() {
  const user = createAsync(() => ask("user"));
  return (
    <p>
      Your account
      <Heading.Source>{user()}</Heading.Source>
    </p>
  );
}
