// Solid 1 alone: its writes show at once, and it has `startTransition`.
import { bind, Extractor } from "@x/ctrl-flow";
import { createSignal, Show, startTransition } from "solid-js";
import { expect, test } from "vitest";
import { Catch, createAsync, Loading, mount } from "#flow-kit";
import { inRoot, nextTask, observe } from "#testing";

const extractor = new Extractor();
const { Joint, Dest, Source } = extractor;

test("a Dest is counted as soon as it is created", () => {
  const Count = () => extractor.getDestCount!();
  const page = mount(() => (
    <Joint>
      <Count />
      <Dest />
      <Count />
    </Joint>
  ));
  expect(page.text).toBe("01");
});

test("a reader never sees a bound signal lag behind its source", () => {
  const [[a, setA], b] = [createSignal(1), createSignal(0)];
  const reader = observe(() => `${a()}${b[0]()}`);
  inRoot(() => bind(a, b));
  setA(2);
  expect(reader.seen).toEqual(["10", "11", "22"]);
});

test("a transition keeps the old content until the new content's data is there", async () => {
  const [next, setNext] = createSignal(false);
  let resolve!: (title: string) => void;
  const Next = () => {
    const title = createAsync(() => new Promise<string>((done) => (resolve = done)));
    return <Source>{title()}</Source>;
  };
  const page = mount(() => (
    <Joint>
      <Loading fallback="…">
        <Dest>none</Dest>
        <Show when={next()} fallback={<Source>old</Source>}>
          <Next />
        </Show>
      </Loading>
    </Joint>
  ));
  void startTransition(() => setNext(true));
  await nextTask();
  expect(page.text).toBe("old");
  resolve("new");
  await nextTask();
  expect(page.text).toBe("new");
});

test("a boundary that fails later withdraws the Sources in it", () => {
  const [broken, setBroken] = createSignal(false);
  const check = () => {
    if (broken()) throw new Error("boom");
    return "";
  };
  const page = mount(() => (
    <Joint>
      <Dest>none </Dest>
      <Catch>
        <Source>a</Source>
        <p>{check()}</p>
      </Catch>
    </Joint>
  ));
  setBroken(true);
  expect(page.text).toBe("none boom");
});
