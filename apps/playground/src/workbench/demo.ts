import type { Component } from "solid-js";
import type { Files } from "../sandbox/protocol.ts";
import { catalog } from "../site/catalog.ts";

export interface Demo {
  page: string;
  id: string;
  title: string;
  blurb: string;
  files: Files;
  component: Component;
}

// Each file is imported twice, as code and as text, so what is shown cannot differ from what runs.
const modules = import.meta.glob<{ default?: Component }>("../demos/*/*.{ts,tsx}", { eager: true });
const sources = import.meta.glob<string>("../demos/*/*.{ts,tsx}", {
  eager: true,
  query: "?raw",
  import: "default",
});

export function demosOf(page: string): Demo[] {
  return (catalog[page] ?? []).map(({ files: listed, ...entry }) => {
    const folder = `../demos/${page}/`;
    const names = listed ?? [`${entry.id}.tsx`];
    const component = modules[folder + names[0]]?.default;
    if (!component) throw new Error(`demos/${page}/${names[0]} must export a default component.`);
    const files = Object.fromEntries(names.map((name) => [name, sources[folder + name] ?? ""]));
    return { ...entry, page, files, component };
  });
}
