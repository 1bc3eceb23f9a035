import { readdirSync, readFileSync } from "node:fs";

const demos = new URL("../src/demos/", import.meta.url);

export const sourceOf = (path: string): string => readFileSync(new URL(path, demos), "utf8");

export const filesOf = (page: string): string[] =>
  readdirSync(new URL(page, demos)).filter((name) => /\.tsx?$/.test(name));
