import { DEV } from "solid-js";
import { version } from "solid-js/package.json";
import { expect, it } from "vitest";
import { isDev } from "#testing";
import { peerDependencies } from "../../ref/package.json";

// A plugin that added a condition would otherwise turn one project into a copy of another.
it("runs on the builds that its project is named for", ({ task }) => {
  const project = task.file.projectName!;
  expect(isDev).toBe(!project.endsWith("-prod"));
  // Solid 1 has one build for the server.
  if (!/^solid1.*-server/.test(project)) expect(DEV !== undefined).toBe(isDev);
});

it("runs on the Solid that its project is named for", ({ task }) => {
  const project = task.file.projectName!;
  expect(project).toContain(`solid${version[0]}`);
  if (project.includes("oldest")) expect(peerDependencies["solid-js"]).toContain(`^${version} `);
});
