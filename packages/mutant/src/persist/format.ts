import { isRecord } from "@x/core";
import { stringify, unflatten } from "./devalue.ts";

/** The version of the envelope itself. What any release stored, every later one must open. */
const FORMAT = 1;
const TAG = "@x/mutant";

/** Stored data that a later release wrote. It is never overwritten. */
export class NewerDataError extends Error {}

/** `{"@x/mutant":1,"version":3,"state":[…]}`, where the state is devalue's JSON. */
export const encode = (state: unknown, version: number): string =>
  `{"${TAG}":${FORMAT},"version":${version},"state":${stringify(state)}}`;

/** Throws unless `text` is ours, whole, and no newer than `version`. */
export function decode(text: string, version: number): { state: unknown; version: number } {
  const envelope: unknown = JSON.parse(text);
  const format = isRecord(envelope) && envelope[TAG];
  if (typeof format === "number" && format > FORMAT) {
    throw new NewerDataError(`its format is ${format}, and this release reads ${FORMAT}`);
  }
  if (!isRecord(envelope) || format !== FORMAT || typeof envelope.version !== "number") {
    throw new Error("persist did not write it");
  }
  if (envelope.version > version) {
    throw new NewerDataError(`its version is ${envelope.version}, newer than ${version}`);
  }
  return { state: unflatten(envelope.state as unknown[]), version: envelope.version };
}
