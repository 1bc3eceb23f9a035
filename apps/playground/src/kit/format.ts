/** The characters that fit on a line of the state panel. */
const WIDTH = 28;

type Entry = [label: string, value: unknown];

function contents(value: object): [open: string, entries: Entry[], close: string] {
  const bare = (item: unknown): Entry => ["", item];
  if (Array.isArray(value)) return ["[", Array.from(value, bare), "]"];
  if (value instanceof Set) return ["Set {", Array.from(value, bare), "}"];
  if (value instanceof Map) {
    const label = (key: unknown): string => (typeof key === "string" ? `"${key}"` : String(key));
    return ["Map {", Array.from(value, ([key, item]) => [`${label(key)} => `, item]), "}"];
  }
  return ["{", Object.entries(value).map(([key, item]) => [`${key}: `, item]), "}"];
}

/** A value as source-like text. It reads every part, so a computation that calls it tracks them. */
export function format(value: unknown, label = "", parents: object[] = []): string {
  if (typeof value === "string") return label + JSON.stringify(value);
  if (typeof value !== "object" || value === null) return label + String(value);
  if (value instanceof Date) return `${label}Date(${value.toJSON()})`;
  if (parents.includes(value)) return `${label}(cycle)`;

  const [open, entries, close] = contents(value);
  const items = entries.map(([key, item]) => format(item, key, [...parents, value]));
  const gap = close === "}" && items.length > 0 ? " " : "";
  const line = label + open + gap + items.join(", ") + gap + close;
  const fits = parents.length > 0 && line.length + parents.length * 2 <= WIDTH;
  if (fits || items.length === 0) return line;
  return `${label}${open}\n${items.join(",\n").replace(/^/gm, "  ")}\n${close}`;
}
