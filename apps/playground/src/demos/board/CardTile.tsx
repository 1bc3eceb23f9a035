import { useDispatch } from "@x/mutant";
import { For, Show } from "solid-js";
import { actions, COLUMNS, type Card } from "./cards.ts";
import { focusControl } from "./focus.ts";

export function CardTile(props: { card: Card; onEdit(): void }) {
  const dispatch = useDispatch();

  function Move(move: { by: number; arrow: string }) {
    const target = () =>
      COLUMNS[COLUMNS.indexOf(props.card.column) + move.by];
    return (
      <Show when={target()} keyed>
        {(column) => (
          <button
            aria-label={`Move ${props.card.title} to ${column}`}
            onClick={() => {
              focusControl(props.card.id);
              dispatch(actions.move({ id: props.card.id, column }));
            }}
          >
            {move.arrow}
          </button>
        )}
      </Show>
    );
  }

  return (
    <article
      class="card"
      draggable="true"
      onDragStart={(event) =>
        event.dataTransfer?.setData("text/plain", props.card.id)
      }
    >
      <h4>{props.card.title}</h4>
      <Show when={props.card.notes}>
        <p>{props.card.notes}</p>
      </Show>
      <div class="row">
        <div class="tags">
          <For each={[...props.card.tags]}>
            {(tag) => <span>{tag}</span>}
          </For>
        </div>
        <Move by={-1} arrow="←" />
        <button
          data-control={props.card.id}
          aria-label={`Edit ${props.card.title}`}
          onClick={() => props.onEdit()}
        >
          Edit
        </button>
        <Move by={1} arrow="→" />
      </div>
    </article>
  );
}
