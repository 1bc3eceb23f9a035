// The unit tests give all packages one copy of core. Installed, each has its own.
import { describe, expect, it } from "vitest";
import { run } from "../../../config/command.ts";
import { MAJORS } from "../../../config/workspace.ts";
import { sharedProject } from "./shared-project.ts";

describe.each(MAJORS)("on %s,", (major) => {
  async function resultOf(body: string): Promise<unknown> {
    const script = `
      import { wrapFluentStore } from "@x/fluent";
      import { createMutantStore } from "@x/mutant";
      import { createStoreRef, current } from "@x/ref";
      console.log(JSON.stringify((() => { ${body} })()));`;
    const flags = [`--conditions=${major}`, "--conditions=browser", "--input-type=module"];
    const { folder } = sharedProject(major);
    return JSON.parse(await run(folder, [process.execPath, ...flags, `--eval=${script}`]));
  }

  it("one package knows the getters of an object that another wrote", async () => {
    const counts = await resultOf(`
      const ref = createStoreRef({ row: null });
      const [, write] = wrapFluentStore(...ref.raw);
      write.row({ tags: [], get count() { return this.tags.length; } });
      const before = current(ref());
      write.row.tags.push("a");
      return [before, current(ref())].map(({ row }) => row.count);`);
    expect(counts).toEqual([0, 1]);
  });

  it("one package's current reads another's draft", async () => {
    const seen = await resultOf(`
      let seen;
      createMutantStore((draft) => { draft.rows[0].n++; seen = current(draft); }, { rows: [{ n: 0 }] });
      return seen;`);
    expect(seen).toEqual({ rows: [{ n: 1 }] });
  });
});
