import { checkKey, isContainer, isObject, isRecord } from "@x/core";
import type { Node } from "@x/core";

/** Values that JSON lacks, by the text that stands for them. */
const LITERALS: Record<string, unknown> = { undefined, NaN, Infinity, "-Infinity": -Infinity };

/**
 * Turns a state into plain JSON and back. The extension sends states through `JSON.stringify`, which
 * loses Map, Set, Date, shared objects and more, so those travel as `{ $type, data }`.
 */
export class Codec {
  /** Class instances, functions and symbols stay here, and travel as their index. */
  readonly #opaque: unknown[] = [];
  readonly #indices = new Map<unknown, number>();

  encode(root: unknown): unknown {
    // Containers are numbered in the order met, and `decode` meets them in the same order.
    const met = new Map<unknown, number>();
    const visit = (value: unknown): unknown => {
      if (
        value === null ||
        typeof value === "string" ||
        typeof value === "boolean" ||
        Number.isFinite(value)
      )
        return value;
      if (value === undefined || typeof value === "number")
        return { $type: "Literal", data: String(value) };
      if (typeof value === "bigint") return { $type: "BigInt", data: String(value) };
      if (value instanceof Date) return { $type: "Date", data: value.toJSON() };
      if (met.has(value)) return { $type: "Ref", data: met.get(value) };
      if (!isContainer(value)) return this.#hold(value);
      met.set(value, met.size);
      if (Array.isArray(value)) return Array.from(value, visit);
      if (value instanceof Map)
        return { $type: "Map", data: Array.from(value, (entry) => entry.map(visit)) };
      if (value instanceof Set) return { $type: "Set", data: Array.from(value, visit) };
      const record = Object.fromEntries(
        Object.entries(value).map(([key, part]) => [key, visit(part)]),
      );
      return "$type" in record ? { $type: "Object", data: record } : record;
    };
    return visit(root);
  }

  #hold(value: unknown): unknown {
    if (!this.#indices.has(value)) this.#indices.set(value, this.#opaque.push(value) - 1);
    const held = { data: this.#indices.get(value), name: nameOf(value) };
    if (value instanceof Error) return { $type: "Error", ...held, message: value.message };
    return { $type: "Opaque", ...held, text: textOf(value) };
  }

  /** The value that `#hold` kept at `index`, if this page has one of that name there. */
  #held(index: unknown, name: unknown): unknown {
    const value = typeof index === "number" ? this.#opaque[index] : undefined;
    return nameOf(value) === name ? value : undefined;
  }

  /** Throws on anything that `encode` cannot have made. */
  decode(root: unknown): unknown {
    const met: unknown[] = [];
    const begin = <T>(container: T): T => (met.push(container), container);
    const fill = (record: Node): Node => {
      const result = begin<Node>({});
      for (const [key, part] of Object.entries(record)) {
        checkKey(key);
        result[key] = visit(part);
      }
      return result;
    };
    const visit = (value: unknown): unknown => {
      if (Array.isArray(value)) {
        const array = begin<unknown[]>([]);
        for (const item of value) array.push(visit(item));
        return array;
      }
      if (!isObject(value)) return value;
      if (!("$type" in value)) return fill(value);
      const { $type, data, name, message } = value;
      if ($type === "Literal" && Object.hasOwn(LITERALS, data as string))
        return LITERALS[data as string];
      if ($type === "BigInt" && typeof data === "string") return BigInt(data);
      if ($type === "Date") return new Date((data as string | null) ?? NaN);
      if ($type === "Object" && isRecord(data)) return fill(data);
      if ($type === "Ref" && typeof data === "number" && data in met) return met[data];
      const held = this.#held(data, name);
      if ($type === "Opaque" && held) return held;
      if ($type === "Error" && typeof message === "string") {
        const isFromHere = held instanceof Error && held.message === message;
        return isFromHere ? held : Object.assign(new Error(message), { name });
      }
      if ($type === "Set" && Array.isArray(data))
        return data.reduce((set, member) => set.add(visit(member)), begin(new Set()));
      if ($type === "Map" && Array.isArray(data) && data.every(Array.isArray)) {
        return data.reduce(
          (map, [key, part]) => map.set(visit(key), visit(part)),
          begin(new Map()),
        );
      }
      throw new TypeError(`it holds a "${String($type)}" that this page cannot rebuild`);
    };
    return visit(root);
  }
}

const nameOf = (value: unknown): string => Object(value).constructor?.name ?? "Object";

/** What the monitor shows of a value that stays in the page, where its text says what it is. */
const textOf = (value: unknown): string | undefined =>
  typeof value === "symbol" ||
  value instanceof RegExp ||
  value instanceof URL ||
  value instanceof URLSearchParams
    ? String(value)
    : undefined;
