// Where content goes, in what order, and where its errors go.
import { createExtractor, createReactiveResource, Extractor } from "@x/ctrl-flow";
import { For, Show } from "solid-js";
import { Catch, lazyRoute, Loading } from "#kit";
import type { View } from "#kit";
import type { PageProps } from "./page.ts";

const { Joint, Dest, Source } = new Extractor();
const movable = createExtractor();

export const RecycledSource = (props: PageProps) => (
  <movable.Joint>
    <Show when={!props.clicks}>
      <header>
        [<movable.Dest />
        ][<movable.Dest>second</movable.Dest>]
      </header>
    </Show>
    <p>
      (<movable.Source recycled>{<b>x{props.clicks}</b>}</movable.Source>)
    </p>
  </movable.Joint>
);

/** More siblings than one digit of a hydration id can count. */
export const ManyTies = (props: PageProps) => (
  <Joint>
    <Dest />
    <For each={Array.from({ length: 40 }, (_, index) => index)}>
      {(index) => <Source>{index % 9 === props.clicks ? <i>{index},</i> : ""}</Source>}
    </For>
  </Joint>
);

export function FailingRoute(props: PageProps) {
  const Bomb = (): View => {
    throw new Error("boom");
  };
  return (
    <Catch>
      <Joint>
        <header>
          <Loading>
            <Dest />
          </Loading>
        </header>
        <Source>
          <b>kept{props.clicks}</b>
        </Source>
        <section>
          <Catch>
            <Source>
              <Bomb />
            </Source>
          </Catch>
        </section>
      </Joint>
    </Catch>
  );
}

/** The Joint itself has to wait, for a part of the page with no boundary in the Joint. */
export function JointThatWaits(props: PageProps) {
  const Page = () => {
    const isReady = createReactiveResource(async () => (await props.wait(), true));
    return (
      <Joint>
        <header>
          <Dest />
        </header>
        <p>
          <Show when={isReady()}>
            <Source>{props.text}</Source>
          </Show>
        </p>
      </Joint>
    );
  };
  return <Page />;
}

export const SelectOptions = () => (
  <Joint>
    <select value="b">
      <Dest />
    </select>
    <For each={["a", "b"]}>{(name) => <Source>{<option value={name}>{name}</option>}</Source>}</For>
  </Joint>
);

const Route = lazyRoute((props: PageProps) => <Source>{<b>route{props.clicks}</b>}</Source>);

export const LazyRoute = (props: PageProps) => (
  <Joint>
    <header>
      (<Dest />)
    </header>
    <Source order={1}>{<i>!</i>}</Source>
    <div>
      <Loading>
        <Route {...props} />
      </Loading>
    </div>
  </Joint>
);
