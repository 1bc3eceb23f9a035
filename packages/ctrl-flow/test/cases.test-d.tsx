import { Cases } from "@x/ctrl-flow";
import type { CasesProps } from "@x/ctrl-flow";
import { expectTypeOf, it } from "vitest";

type Dot = { kind: "dot"; r: number };
type Box = { kind: "box" | "square"; w: number };
declare const shape: Dot | Box;
declare const maybe: Dot | undefined;
declare const status: "idle" | 404;
declare const text: string;
declare const result: { ok: true; data: string } | { ok: false; error: Error };
const none = () => null;

it("narrows each branch", () => {
  <Cases value={shape} by="kind">
    {{
      dot: (dot) => void expectTypeOf(dot()).toEqualTypeOf<Dot>(),
      box: (box) => void expectTypeOf(box()).toEqualTypeOf<Box>(),
      square: (box) => void expectTypeOf(box()).toEqualTypeOf<Box>(),
    }}
  </Cases>;
  <Cases value={status}>
    {{
      idle: (idle) => void expectTypeOf(idle()).toEqualTypeOf<"idle">(),
      404: (code) => void expectTypeOf(code()).toEqualTypeOf<404>(),
    }}
  </Cases>;
  <Cases value={result} by="ok">
    {{ true: (done) => done().data, false: (failed) => failed().error.message }}
  </Cases>;
  <Cases value={maybe} by="kind" fallback={null}>
    {{ dot: (dot) => void expectTypeOf(dot()).toEqualTypeOf<Dot>() }}
  </Cases>;
  const Wrapper = (props: CasesProps<Dot | Box, "kind">) => <Cases {...props} />;
  <Wrapper value={shape} by="kind" fallback="" children={{ dot: (dot) => dot().r }} />;
});

it("needs every case, or a fallback", () => {
  <Cases value={shape} by="kind" fallback="other" children={{ dot: none }} />;
  <Cases value={text} fallback="other" children={{ a: none }} />;
  // @ts-expect-error "box" and "square" are missing
  <Cases value={shape} by="kind" children={{ dot: none }} />;
  // @ts-expect-error 404 is missing
  <Cases value={status} children={{ idle: none }} />;
  // @ts-expect-error the value may be absent
  <Cases value={maybe} by="kind" children={{ dot: none }} />;
  // @ts-expect-error no list covers every string
  <Cases value={text} children={{ a: none }} />;
});

it("refuses an unknown case, and a key that holds no tag", () => {
  // @ts-expect-error there is no "busy"
  <Cases value={status} children={{ idle: none, 404: none, busy: none }} />;
  // @ts-expect-error there is no "star"
  <Cases value={shape} by="kind" fallback="" children={{ dot: none, star: none }} />;
  const shared = { dot: none, star: none };
  // @ts-expect-error nor in an object made elsewhere
  <Cases value={shape} by="kind" fallback="" children={shared} />;
  // @ts-expect-error only a Dot has it
  <Cases value={shape} by="r" fallback="" children={{}} />;
  // @ts-expect-error an object needs `by`
  <Cases value={shape} fallback="" children={{}} />;
});
