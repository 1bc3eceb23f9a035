// What each page shows, in jsdom and in Chromium alike.
import type { PageName } from "../src/app.tsx";
import type { Major } from "./harness.ts";

export interface Expected {
  /** The page's text once it is hydrated, and after a click. */
  text: [hydrated: string, clicked: string];
  /** The text of the server's HTML, where that is not yet the hydrated text. */
  served?: Partial<Record<Major, string>>;
}

export const immediate: Partial<Record<PageName, Expected>> = {
  Enfolds: { text: ["[a]0[a]0", "a[1]a[1]"] },
  RecycledButHidden: { text: ["hidden", "shown"] },
  Cases: { text: ["none", "exactly 1"] },
  Contexts: { text: ["inner outer0 inner call", "inner outer1 inner call"] },
  MemoProps: { text: ["*0", "*1"] },
  MemoPropsInAttribute: { text: ["0*", "1*"] },
  Variants: { text: ["r1none", "w2one"] },
  Bindings: { text: ["0", "1"], served: { solid2: "unset" } },
  SeveralDests: { text: ["(a0b0gone)a0b0gone", "(b1a1)b1a1"] },
  BareText: { text: ["(0x|)", "(1x|)"] },
  Fallback: { text: ["alone empty", "alone full"] },
  NestedJoints: {
    text: ["(nestedouter)[othercrossed]inner0", "(nestedouter)[othercrossed]inner1"],
  },
  InPlace: { text: ["free(|x)(x|)", "free(x|)(|x)"] },
  WhoseContext: { text: ["dest0source0", "dest1source1"] },
  Counts: { text: ["1:a0", "1:a1"], served: { solid1: "hidden", solid2: "hidden" } },
  FailingContent: { text: ["boomnone0boom", "boomnone1boom"], served: { solid2: "none0boom" } },
  FailingRoute: { text: ["kept0boom", "kept1boom"], served: { solid2: "kept0" } },
  RecycledSource: { text: ["[x0][second]()", "(x1)"] },
  ManyTies: { text: ["0,9,18,27,36,", "1,10,19,28,37,"] },
};

export const waiting: Partial<Record<PageName, Expected>> = {
  Resource: { text: ["answer0 answer0 ready no", "answer1 answer1 ready no"] },
  SourceUnderLoading: { text: ["(Ada0!)Ada", "(Ada1!)Ada"] },
  DestUnderLoading: { text: ["(Ada0)Ada", "(Ada1)Ada"] },
  JointUnderLoading: { text: ["(Ada0)Ada", "(Ada1)Ada"] },
  WaitingContent: {
    text: ["(AdaAdaAda0)Ada", "(AdaAdaAda1)Ada"],
  },
  MemoisedInSource: { text: ["(Ada0)(Ada0)", "(Ada1)(Ada1)"] },
  RecycledUnderLoading: { text: ["Ada0", "1"] },
  CountUnderLoading: {
    text: ["Adasome0", "Adasome1"],
    served: { solid1: "Adanone", solid2: "Adanone" },
  },
  LateFailure: { text: ["(none)boom0", "(none)boom1"] },
};

export const entries = (table: typeof immediate) => Object.entries(table) as [PageName, Expected][];

/** What `persist` saves for `{ theme: "dark" }`. */
export const SAVED_THEME = '{"@x/mutant":1,"version":0,"state":[{"theme":1},"dark"]}';
