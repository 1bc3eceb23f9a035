import { Extractor } from "@x/ctrl-flow";

/**
 * App places the Dest, and each view declares its own controls in a
 * Source. They keep the view's state, and go when the view goes.
 */
export const Toolbar = new Extractor();
