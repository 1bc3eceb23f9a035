/* eslint-disable solid/reactivity -- only `clicks` changes, and the rule does not know our trackers */
import { createExtractor, Extractor, ReactiveContext } from "@x/ctrl-flow";
import { createUniqueId, For, Show } from "solid-js";
import { Catch } from "#kit";
import type { View } from "#kit";
import type { PageProps } from "./page.ts";

const toolbar = new Extractor();
const { Joint, Dest, Source } = toolbar;
const movable = createExtractor();
const theme = ReactiveContext.create("plain");
const Theme = () => <i>{theme()}</i>;

export const SeveralDests = (props: PageProps) => (
  <Joint>
    <header>
      (<Dest>none</Dest>)
    </header>
    <Source order={props.clicks ? -1 : 1}>
      <b>b{props.clicks}</b>
    </Source>
    <Source>a{props.clicks}</Source>
    <Show when={!props.clicks}>
      <Source order={2}>gone</Source>
    </Show>
    <footer>
      <Dest />
    </footer>
  </Joint>
);

export const BareText = (props: PageProps) => (
  <Joint>
    <p>({[<Dest />, <b>|</b>]})</p>
    <Source>{props.clicks}</Source>
    <Source>x</Source>
  </Joint>
);

export const Fallback = (props: PageProps) => (
  <>
    <Dest>
      <i>alone</i>
    </Dest>
    <Joint>
      <Dest>
        <b> empty</b>
      </Dest>
      <Show when={props.clicks}>
        <Source> full</Source>
      </Show>
    </Joint>
  </>
);

export const NestedJoints = (props: PageProps) => (
  <Joint>
    <movable.Joint>
      <p>
        (<Dest />
        )[
        <movable.Dest />]
      </p>
      <Joint>
        <Source>
          <b>inner{props.clicks}</b>
        </Source>
        <p>
          <Dest />
        </p>
        <movable.Source>
          <i>other</i>
        </movable.Source>
      </Joint>
      <Source>
        <b>outer</b>
        <Source order={-1}>
          <i>nested</i>
        </Source>
        <movable.Source order={1}>
          <i>crossed</i>
        </movable.Source>
      </Source>
    </movable.Joint>
  </Joint>
);

export const InPlace = (props: PageProps) => (
  <>
    <movable.Source>
      <i>free</i>
    </movable.Source>
    <For each={[0, 1]}>
      {(phase) => (
        <movable.Joint>
          <p>
            (<movable.Source>{<b>x</b>}</movable.Source>|
            <Show when={props.clicks === phase}>
              <movable.Dest />
            </Show>
            )
          </p>
        </movable.Joint>
      )}
    </For>
  </>
);

export const WhoseContext = (props: PageProps) => (
  <Joint>
    <theme.Provider value={`dest${props.clicks}`}>
      <Dest />
    </theme.Provider>
    <theme.Provider value={`source${props.clicks}`}>
      <Source>
        <Theme />
      </Source>
      <Source sameContext>
        <Theme />
      </Source>
    </theme.Provider>
  </Joint>
);

export function Counts(props: PageProps) {
  const Header = () => {
    const count = toolbar.getSourceCount!;
    return (
      <Show when={count()} fallback={<i>hidden</i>}>
        <header>
          {count()}:<Dest />
        </header>
      </Show>
    );
  };
  return (
    <Joint>
      <Header />
      <Source>
        <b>a{props.clicks}</b>
      </Source>
    </Joint>
  );
}

export function FailingContent(props: PageProps) {
  const Bomb = (): View => {
    throw new Error("boom");
  };
  return (
    <>
      <Joint>
        <Catch>
          <nav>
            <Dest />
          </nav>
        </Catch>
        <Source>
          <Bomb />
        </Source>
      </Joint>
      <Joint>
        <p>
          <Dest>none{props.clicks}</Dest>
        </p>
        <Catch>
          <Source>withdrawn</Source>
          <Bomb />
        </Catch>
      </Joint>
    </>
  );
}

export function UniqueIds(props: PageProps) {
  const Field = () => {
    const id = createUniqueId();
    props.note({ id });
    return <input id={id} />;
  };
  return (
    <Joint>
      <Dest />
      <Source>
        <Field />
      </Source>
      <Source order={-1}>
        <Field />
      </Source>
      <Dest />
    </Joint>
  );
}

export const UsersText = (props: PageProps) => (
  <Joint>
    <p title={props.text}>{props.text}</p>
    <header>
      <Dest />
    </header>
    <Source>{props.text}</Source>
    <Source>
      <i title={props.text}>{props.text}</i>
    </Source>
    <footer title={props.text}>{props.text}</footer>
  </Joint>
);
