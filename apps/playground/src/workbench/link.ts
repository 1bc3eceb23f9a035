import type { Files } from "../sandbox/protocol.ts";

const PREFIX = "1.";
/** A short link can inflate a thousandfold, so reading stops here. */
const MAX_BYTES = 200_000;

function limit(): TransformStream<Uint8Array, Uint8Array> {
  let total = 0;
  return new TransformStream({
    transform(chunk, controller) {
      total += chunk.length;
      if (total > MAX_BYTES) throw new RangeError("The link holds too much code.");
      controller.enqueue(chunk);
    },
  });
}

/** The `code` of a share link, or `undefined` when the files are more than a link may hold. */
export async function encodeLink(files: Files): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(files)]);
  if (json.size > MAX_BYTES) return undefined;
  // "deflate" ends in a checksum, which is how a cut or altered link is noticed.
  const packed = new Response(json.stream().pipeThrough(new CompressionStream("deflate")));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The files in a link's `code`, or `undefined` when it is damaged or names a file not in `names`. */
export async function decodeLink(code: string, names: string[]): Promise<Files | undefined> {
  if (!code.startsWith(PREFIX)) return undefined;
  try {
    const binary = atob(code.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))]).stream();
    const json = packed.pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit());
    const entries = Object.entries(await new Response(json).json());
    const fits = entries.every(([name, text]) => names.includes(name) && typeof text === "string");
    return fits && entries.length > 0 ? (Object.fromEntries(entries) as Files) : undefined;
  } catch {
    return undefined;
  }
}
