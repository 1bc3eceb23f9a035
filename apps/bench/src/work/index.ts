import { extractorWork } from "./extractor.ts";
import { fluentWork } from "./fluent.ts";
import { fromReducerWork } from "./from-reducer.ts";
import { listsWork } from "./list.ts";
import { mutantWork } from "./mutant.ts";
import { persistWork } from "./persist.ts";
import { reducerWork } from "./reducer.ts";
import { refWork } from "./ref.ts";
import type { Work } from "./side.ts";

export const allWork: Work[] = [
  ...fluentWork,
  ...reducerWork,
  ...mutantWork,
  ...fromReducerWork,
  ...persistWork,
  ...listsWork,
  ...refWork,
  ...extractorWork,
];
