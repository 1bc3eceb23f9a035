/* eslint-disable solid/reactivity -- only `clicks` changes, and the rule does not know our trackers */
import { createReactiveResource, Extractor } from "@x/ctrl-flow";
import { createFluentStore } from "@x/fluent";
import { createMutantStore } from "@x/mutant";
import { createReducer } from "@x/reducer";
import { createStoreRef } from "@x/ref";
import { For } from "solid-js";
import { Catch, Loading } from "#kit";
import type { PageProps } from "./page.ts";

// Shared by every request.
const { Joint, Dest, Source } = new Extractor();
const initial = { names: [] as string[] };

/** Passes the visitor's name through all four stores. Fails if it ends in "!" or in "?". */
export function Visitor(props: PageProps) {
  const { text: visitor } = props;
  const mutant = createMutantStore((state: typeof initial, action) => {
    if (action.type === "visit") state.names.push(visitor);
  }, initial);
  const [reduced, dispatch] = createReducer(
    (set) => ({ visit: () => set("names", (names) => [...names, visitor]) }),
    initial,
  );
  const [fluent, write] = createFluentStore(initial);
  const ref = createStoreRef(initial);
  mutant.dispatch({ type: "visit" });
  dispatch("visit");
  write.names.push(visitor);
  ref.mutate((state) => void state.names.push(visitor));
  const states = [mutant.state, reduced, fluent, ref.store];
  states.forEach(props.note);

  const Page = () => {
    const ready = createReactiveResource(async () => (await props.wait(), true));
    const names = () => {
      if (ready() && visitor.endsWith("?")) throw new Error("failed");
      return states.flatMap((state) => state.names).join();
    };
    return (
      <>
        <Source>{names()}</Source>
        <p>{names()}</p>
      </>
    );
  };
  const Gate = () => {
    if (visitor.endsWith("!")) throw new Error("refused");
    return null;
  };
  return (
    <Joint>
      <header>
        <Dest />
      </header>
      <Source>{visitor}:</Source>
      <Gate />
      <Catch>
        <Loading>
          <Page />
        </Loading>
      </Catch>
    </Joint>
  );
}

/** As many Sources as `text` says. */
export function ManySources(props: PageProps) {
  const count = Number(props.text);
  const Item = () => (props.note({}), (<i />));
  return (
    <Joint>
      <Dest />
      <For each={Array.from({ length: count }, (_, index) => (index * 7919) % count)}>
        {(order) => (
          <Source order={order}>
            <Item />
          </Source>
        )}
      </For>
    </Joint>
  );
}

/** Content that throws, with no error boundary, from a Source that comes after a wait. */
export function LateContentFailure(props: PageProps) {
  const Bomb = (): null => {
    throw new Error("late");
  };
  const Page = () => {
    const ready = createReactiveResource(async () => (await props.wait(), "ready"));
    return (
      <>
        <Source>
          <Bomb />
        </Source>
        {ready()}
      </>
    );
  };
  return (
    <Joint>
      <Dest />
      <Source>kept </Source>
      <Loading>
        <Page />
      </Loading>
    </Joint>
  );
}
