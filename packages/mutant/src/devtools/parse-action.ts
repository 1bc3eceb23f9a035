/** A string in either quotes, a bare key, or a trailing comma. */
const LOOSE = /"(?:[^"\\]|\\.)*"|'((?:[^'\\]|\\.)*)'|([A-Za-z_$][\w$]*)(?=\s*:)|,(?=\s*[}\]])/g;

/**
 * Reads the text typed into the monitor's dispatcher, which starts as `{ type: '' }`. It takes JSON
 * with bare keys, single quotes and trailing commas, and never runs the text as code.
 */
export const parseAction = (text: string): unknown =>
  JSON.parse(
    text.replace(LOOSE, (match, singleQuoted?: string, key?: string) => {
      if (singleQuoted === undefined) return key ? `"${key}"` : match === "," ? "" : match;
      return `"${singleQuoted.replace(/\\.|"/g, (part) => (part === '"' ? '\\"' : part === "\\'" ? "'" : part))}"`;
    }),
  );
