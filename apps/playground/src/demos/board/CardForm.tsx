// @x/fluent holds the draft. It never alters the card that it starts from,
// so Cancel has nothing to undo, and Save is one step in the history.
import { createFluentStore, unwrap } from "@x/fluent";
import { useDispatch, useStore } from "@x/mutant";
import { createSignalRef } from "@x/ref";
import { For, onMount, Show, untrack } from "solid-js";
import { actions, newCard, TAGS } from "./cards.ts";
import { focusControl } from "./focus.ts";
import { Toolbar } from "./toolbar.ts";

export function CardForm(props: { id?: string; onClose(): void }) {
  const dispatch = useDispatch();
  const { state } = useStore();
  const card = untrack(() => state.cards.find(({ id }) => id === props.id));
  const [draft, write] = createFluentStore(card ?? newCard());
  const refusal = createSignalRef("");
  onMount(() => focusControl("title"));

  function save(event: SubmitEvent) {
    event.preventDefault();
    try {
      dispatch(actions.save(unwrap(draft)));
      props.onClose();
    } catch (error) {
      refusal(error instanceof Error ? error.message : String(error));
    }
  }

  function remove() {
    dispatch(actions.remove(draft.id));
    props.onClose();
    focusControl("new");
  }

  return (
    <form class="card-form" aria-label="Card" onSubmit={save}>
      <Toolbar.Source>
        <Show when={card}>
          <button onClick={remove}>Delete card</button>
        </Show>
      </Toolbar.Source>

      <label>
        Title
        <input
          data-control="title"
          value={draft.title}
          onInput={(event) => write.title(event.target.value)}
        />
      </label>
      <label>
        Notes
        <textarea
          value={draft.notes}
          onInput={(event) => write.notes(event.target.value)}
        />
      </label>
      <fieldset class="row">
        <legend>Tags</legend>
        <For each={TAGS}>
          {(tag) => (
            <label>
              <input
                type="checkbox"
                checked={draft.tags.has(tag)}
                onChange={() =>
                  write.tags.delete(tag) || write.tags.add(tag)
                }
              />
              {tag}
            </label>
          )}
        </For>
      </fieldset>
      <div class="row">
        <button class="primary">Save</button>
        <button type="button" onClick={() => props.onClose()}>
          Cancel
        </button>
        <p role="alert">{refusal()}</p>
      </div>
    </form>
  );
}
