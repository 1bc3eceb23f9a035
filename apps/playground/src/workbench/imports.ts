/** The names, of values and of types, that `source` imports from the module `from`. */
export function importsOf(source: string, from: string): string[] {
  return [...source.matchAll(/^import (?:type )?\{([^}]*)\} from "([^"]+)"/gm)]
    .filter((match) => match[2] === from)
    .flatMap((match) => (match[1] ?? "").split(","))
    .map((name) => name.trim().replace(/^type | as .*$/g, ""))
    .filter(Boolean);
}
