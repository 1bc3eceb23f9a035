import type { Component } from "solid-js";
import { solid2Edits } from "../demos/solid2-edits.ts";
import type { Demo } from "../workbench/demo.ts";
import { port } from "../workbench/port.ts";
import { catalog, type CatalogEntry } from "./catalog.ts";

// Each file is imported twice, as code and as text, so what is shown cannot differ from what runs.
const modules = import.meta.glob<{ default?: Component }>("../demos/*/*.{ts,tsx}", { eager: true });
const sources = import.meta.glob<string>("../demos/*/*.{ts,tsx}", {
  eager: true,
  query: "?raw",
  import: "default",
});

export type ListedDemo = Demo & Pick<CatalogEntry, "title" | "blurb">;

export function demosOf(page: string): ListedDemo[] {
  return (catalog[page] ?? []).map(({ files: listed, ...entry }) => {
    const folder = `../demos/${page}/`;
    const names = listed ?? [`${entry.id}.tsx`];
    const component = modules[folder + names[0]]?.default;
    if (!component) throw new Error(`demos/${page}/${names[0]} must export a default component.`);
    const files = Object.fromEntries(names.map((name) => [name, sources[folder + name] ?? ""]));
    const editsOf = (name: string) => solid2Edits[`${page}/${name}`] ?? [];
    return { ...entry, ...port(files, "solid1", editsOf), page, component };
  });
}
