import { createSignal, For, type JSX } from "solid-js";
import Paths from "../demos/fluent/paths.tsx";
import { Install } from "./Install.tsx";
import { packages } from "./packages.ts";
import { href } from "./route.ts";

function Hero(): JSX.Element {
  return (
    <header class="hero">
      <div>
        <h1>Solid state, in fewer lines.</h1>
        <p class="lede">
          @x is five small TypeScript packages for Solid: a store, named actions, a deep writer,
          refs and control flow. Take one, or all five. Your state stays a real Solid store or
          signal, so a write reruns only the readers of what changed.
        </p>
        <p class="calls">
          <a class="call primary" href={href({ page: "manual", item: "tutorial" })}>
            Start the tutorial
          </a>
          <a class="call" href={href({ page: "fluent", item: "paths" })}>
            Edit this demo
          </a>
          <a class="call" href={href({ page: "board" })}>
            See all five
          </a>
        </p>
      </div>
      <figure class="panel" data-line="fluent">
        <figcaption class="bar">Press a write. Only its reader flashes.</figcaption>
        <div class="stage">
          <Paths />
        </div>
      </figure>
    </header>
  );
}

function LineMap(): JSX.Element {
  return (
    <section>
      <h2>Which package for which job</h2>
      <ul class="map">
        <For each={packages}>
          {(item, lane) => (
            <li data-line={item.id} style={{ "--lane": lane() }}>
              <span class="roundel" aria-hidden="true">
                {item.mark}
              </span>
              <div>
                <h3>{item.job}</h3>
                <p>{item.summary}</p>
                <a href={href({ page: item.id })}>Try @x/{item.id}</a>
              </div>
              <dl>
                <dt>Plain Solid</dt>
                <dd>{item.before}</dd>
                <dt>@x/{item.id}</dt>
                <dd>{item.after}</dd>
              </dl>
            </li>
          )}
        </For>
      </ul>
      <div class="terminus">
        <h3>They all meet at the board</h3>
        <p>
          A kanban app with undo, an action log, an edit form and state that follows you across
          tabs. <a href={href({ page: "board" })}>Use it, then read its source.</a>
        </p>
      </div>
    </section>
  );
}

function Speed(): JSX.Element {
  return (
    <section>
      <h2>What it costs</h2>
      <p class="lede">
        The manual has <a href={href({ page: "manual", item: "performance" })}>sizes and timings</a>
        . Or time a list of 10,000 rows beside plain Solid, in your own browser.
      </p>
      <p class="calls">
        <a class="call" href={href({ page: "mutant", item: "benchmark" })}>
          Run the benchmark
        </a>
      </p>
    </section>
  );
}

function InstallPicker(): JSX.Element {
  const [chosen, choose] = createSignal("mutant");
  return (
    <section class="picker" data-line={chosen()}>
      <div>
        <h2>Install</h2>
        <p>Each package stands alone: none imports another.</p>
        <div class="choices" role="group" aria-label="Package to install">
          <For each={packages}>
            {({ id }) => (
              <button data-line={id} aria-pressed={chosen() === id} onClick={() => choose(id)}>
                {id}
              </button>
            )}
          </For>
        </div>
      </div>
      <Install id={chosen()} />
    </section>
  );
}

export function Home(): JSX.Element {
  return (
    <div class="home">
      <Hero />
      <LineMap />
      <Speed />
      <InstallPicker />
    </div>
  );
}
