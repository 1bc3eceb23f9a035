import { Extractor } from "@x/ctrl-flow";

// An Extractor holds no state, so every request can share these.
export const Heading = new Extractor("Heading");
export const Toolbar = new Extractor("Toolbar");
