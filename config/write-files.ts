import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Writes each text under its relative path, and returns the absolute paths in the same order. */
export function writeFiles(folder: string, files: Record<string, string>): string[] {
  return Object.entries(files).map(([name, text]) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  });
}

export function replaceIn(path: string, text: string, replacement: string): void {
  writeFileSync(path, readFileSync(path, "utf8").replaceAll(text, replacement));
}
