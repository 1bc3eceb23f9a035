import { run, tool } from "../command.ts";
import { checkChangesets, recordBuilds } from "./released-builds.ts";
import { ROOT } from "../workspace.ts";

checkChangesets(ROOT);
console.log(await run(ROOT, [tool("changeset"), "version"]));
recordBuilds(ROOT);
