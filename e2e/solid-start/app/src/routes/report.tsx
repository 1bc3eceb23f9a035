import { createAsync } from "@solidjs/router";
import { ask } from "../backend.ts";
import { Heading, Toolbar } from "../slots.ts";

export default function Report() {
  const report = createAsync(() => ask("report"));
  return (
    <p>
      Sold: {report()}
      <Heading.Source>Report of {report()}</Heading.Source>
      <Toolbar.Source>
        <button>Print</button>
      </Toolbar.Source>
    </p>
  );
}
