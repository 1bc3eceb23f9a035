import type { Plugin, Rolldown } from "vite";

/** A plugin that provides `virtual:NAME` and each `virtual:NAME/ARGUMENT`, as `write` has them. */
export function virtualModule(
  name: string,
  write: (argument: string, context: Rolldown.PluginContext) => string | Promise<string>,
): Plugin {
  const prefix = `virtual:${name}`;
  const isOurs = (id: string): boolean => id === prefix || id.startsWith(`${prefix}/`);
  return {
    name,
    resolveId: (id) => (isOurs(id) ? `\0${id}` : undefined),
    load(id) {
      if (id.startsWith("\0") && isOurs(id.slice(1)))
        return write(id.slice(prefix.length + 2), this);
    },
  };
}

export const exportDefault = (value: unknown): string => `export default ${JSON.stringify(value)};`;
