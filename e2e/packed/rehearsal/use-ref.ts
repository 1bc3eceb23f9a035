import { run } from "../../../config/command.ts";

/** What `@x/ref`, as installed in `folder`, makes of 20 + 1, doubled. */
export async function useRef(folder: string): Promise<string> {
  const code = `import { createSignalRef } from "@x/ref";
    const count = createSignalRef(20);
    count.value++;
    process.stdout.write(String(count.value * 2));`;
  return run(folder, [process.execPath, "--input-type=module", "--eval", code]);
}
