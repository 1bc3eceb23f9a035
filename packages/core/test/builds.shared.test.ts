import { DEV } from "solid-js";
import { expect, it } from "vitest";
import { isDev } from "#testing";

// A plugin that added a condition would otherwise turn one project into a copy of another.
it("runs on the builds that its project is named for", ({ task }) => {
  const project = task.file.projectName!;
  expect(isDev).toBe(!project.endsWith("-prod"));
  // Solid 1 has one build for the server.
  if (!/^solid1.*-server/.test(project)) expect(DEV !== undefined).toBe(isDev);
});
