/* eslint-disable solid/reactivity -- these providers do track `value` */
import { Reader } from "#kit";
import {
  debug,
  ReactiveContext,
  runWithContext,
  SameContext,
} from "@x/ctrl-flow";
import {
  createContext,
  createSignal,
  getOwner,
  useContext,
} from "solid-js";

const language = ReactiveContext.create("English", "language");
const Currency = createContext("USD");

function Speaker(props: { label: string }) {
  const spoken = language.get;
  const verbose = debug.get;
  return (
    <Reader
      label={props.label}
      value={verbose() ? `language() is ${spoken()}` : spoken()}
    />
  );
}

export default function Context() {
  const outside = getOwner();
  const [chosen, choose] = createSignal("French");
  const [verbose, setVerbose] = createSignal(false);
  const lent = runWithContext(Currency, "EUR", () => useContext(Currency));

  return (
    <section>
      <div class="row">
        <button
          onClick={() => choose(chosen() === "French" ? "Welsh" : "French")}
        >
          Switch language
        </button>
        <button
          aria-pressed={`${verbose()}`}
          onClick={() => setVerbose(!verbose())}
        >
          Debug
        </button>
      </div>
      <language.Provider value={chosen()}>
        <debug.Provider value={verbose()}>
          <Speaker label="in the provider" />
          <SameContext owner={outside}>
            <Speaker label="in SameContext" />
          </SameContext>
        </debug.Provider>
      </language.Provider>
      <Reader label="in runWithContext" value={lent} />
      <Reader label="after it" value={useContext(Currency)} />
    </section>
  );
}
