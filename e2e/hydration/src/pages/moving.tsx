// Pages that move a form while someone types in it: it is elsewhere from the third letter on.
import { createExtractor, Enfold } from "@x/ctrl-flow";
import { createSignal, For, Show } from "solid-js";
import type { View } from "#kit";

const { Joint, Dest, Source } = createExtractor();

function createForm() {
  const [text, setText] = createSignal("");
  const Form = () => (
    <form>
      <input onInput={(event) => setText(event.currentTarget.value)} />
      <div id="scroller" style={{ height: "40px", overflow: "auto" }}>
        <div style={{ height: "400px" }} />
      </div>
      <div
        id="editor"
        contenteditable="true"
        onInput={(event) => setText(event.target.textContent)}
      />
      <iframe />
    </form>
  );
  return { Form, isMoved: () => text().length > 2 };
}

export function MovingEnfold() {
  const { Form, isMoved } = createForm();
  return (
    <div>
      <Enfold
        recycled
        when={isMoved()}
        template={(content: () => View) => <aside>{content()}</aside>}
      >
        <Form />
      </Enfold>
    </div>
  );
}

export function MovingSource() {
  const { Form, isMoved } = createForm();
  return (
    <Joint>
      <div>
        <Source recycled>
          <Form />
        </Source>
      </div>
      <Show when={isMoved()}>
        <aside>
          <Dest />
        </aside>
      </Show>
    </Joint>
  );
}

export function MovingOrder() {
  const { Form, isMoved } = createForm();
  return (
    <Joint>
      <div>
        <Dest />
      </div>
      <Source order={isMoved() ? 1 : -1}>
        <Form />
      </Source>
      <For each={[1, 2, 3]}>{() => <Source>{<hr />}</Source>}</For>
    </Joint>
  );
}
