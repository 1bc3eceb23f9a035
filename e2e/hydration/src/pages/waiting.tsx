/* eslint-disable solid/reactivity -- only `clicks` changes, and the rule does not know our trackers */
import { createReactiveResource, Enfold, Extractor, memoProps } from "@x/ctrl-flow";
import { lazy, Show } from "solid-js";
import { Catch, Loading } from "#kit";
import type { View } from "#kit";
import type { PageProps } from "./page.ts";

const extractor = new Extractor();
const { Joint, Dest, Source } = extractor;

const createName = (props: PageProps) =>
  createReactiveResource(async () => (await props.wait(), "Ada"));

const Header = () => (
  <header>
    (<Dest>{<i>none</i>}</Dest>)
  </header>
);

function Profile(props: PageProps) {
  const name = createName(props);
  return (
    <>
      <Source>
        <Show when={name()}>
          <b>
            {name()}
            {props.clicks}
          </b>
        </Show>
      </Source>
      <p>{name()}</p>
    </>
  );
}

export function Resource(props: PageProps) {
  const Answer = () => {
    const answer = createReactiveResource(async () => {
      const { clicks } = props;
      await props.wait();
      return `answer${clicks}`;
    });
    const failure = createReactiveResource(async () => {
      await props.wait();
      throw new Error("no");
    });
    return (
      <p>
        {answer()} {answer.latest} {answer.loading ? "loading" : "ready"}{" "}
        {failure.error ? (failure.error as Error).message : failure.loading}
      </p>
    );
  };
  return (
    <Loading fallback="…">
      <Answer />
    </Loading>
  );
}

export const SourceUnderLoading = (props: PageProps) => (
  <Joint>
    <Header />
    <Loading fallback={<Source>spinner</Source>}>
      <Profile {...props} />
    </Loading>
    <Source order={1}>
      <i>!</i>
    </Source>
  </Joint>
);

export const DestUnderLoading = (props: PageProps) => (
  <Joint>
    <Loading fallback="…">
      <Header />
      <Profile {...props} />
    </Loading>
  </Joint>
);

export const JointUnderLoading = (props: PageProps) => (
  <Loading fallback="…">
    <Joint>
      <Header />
      <Profile {...props} />
    </Joint>
  </Loading>
);

/** The first Source's content has a boundary, the second has none, and the third comes later. */
export function WaitingContent(props: PageProps) {
  const Name = () => {
    const name = createName(props);
    return <Show when={name()}>{<b>{name()}</b>}</Show>;
  };
  const later = async () => (await props.wait(), props.wait());
  return (
    <Joint>
      <Header />
      <Source>
        <Loading fallback="…">
          <Name />
        </Loading>
      </Source>
      <Source>
        <Name />
      </Source>
      <Loading>
        <Profile {...props} wait={later} />
      </Loading>
    </Joint>
  );
}

/** The user's text is bare in a Source, and is known only after a wait. */
export function LateUsersText(props: PageProps) {
  const Text = () => {
    const text = createReactiveResource(async () => (await props.wait(), props.text));
    return <>{text()}</>;
  };
  return (
    <Joint>
      <Header />
      <Source>
        <Text />
      </Source>
    </Joint>
  );
}

export function LateFailure(props: PageProps) {
  const Failing = () => {
    const name = createName(props);
    const shout = () => {
      if (name()) throw new Error("boom");
      return "";
    };
    return (
      <>
        <Source>withdrawn</Source>
        <p>{shout()}</p>
      </>
    );
  };
  return (
    <Joint>
      <Header />
      <Catch>
        <Loading>
          <Failing />
        </Loading>
      </Catch>
      {props.clicks}
    </Joint>
  );
}

export function LazySource(props: PageProps): View {
  const Page = () => (
    <Source>
      <b>lazy{props.clicks}</b>
    </Source>
  );
  const Lazy = lazy(async () => (await props.wait(), { default: Page }));
  return (
    <Joint>
      <Header />
      <Loading>
        <Lazy />
      </Loading>
      <Source>!</Source>
    </Joint>
  );
}

export function MemoisedInSource(props: PageProps) {
  const Title = (raw: { name: string | undefined }) => {
    const own = memoProps(raw);
    return (
      <Source>
        <Loading>
          {own.name}
          {props.clicks}
        </Loading>
      </Source>
    );
  };
  const Page = () => {
    const name = createName(props);
    return <Title name={name()} />;
  };
  return (
    <Joint>
      <Header />
      <Header />
      <Loading>
        <Page />
      </Loading>
    </Joint>
  );
}

export function RecycledUnderLoading(props: PageProps) {
  const Name = () => {
    const name = createName(props);
    return <i>{name()}</i>;
  };
  const template = (content: () => View) => (
    <p>
      <Loading>
        <Name />
        {content()}
      </Loading>
    </p>
  );
  return (
    <Enfold recycled when={props.clicks === 0} template={template}>
      <b>{props.clicks}</b>
    </Enfold>
  );
}

export function CountUnderLoading(props: PageProps) {
  const Count = () => {
    const [name, count] = [createName(props), extractor.getSourceCount!];
    return (
      <p>
        {name()}
        <Show when={count()} fallback={<i>none</i>}>
          <b>some{props.clicks}</b>
        </Show>
      </p>
    );
  };
  return (
    <Joint>
      <Source />
      <div>
        <Loading>
          <Count />
        </Loading>
      </div>
    </Joint>
  );
}
