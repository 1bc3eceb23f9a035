import { useDispatch, useSelector } from "@x/mutant";
import { createSignalRef } from "@x/ref";
import { For } from "solid-js";
import { actions, COLUMNS, type Column } from "./cards.ts";
import { CardTile } from "./CardTile.tsx";
import { Toolbar } from "./toolbar.ts";

export function Columns(props: { onEdit(id?: string): void }) {
  const dispatch = useDispatch();
  const search = createSignalRef("");
  const needle = search.derived((text) => text.trim().toLowerCase());

  const matching = useSelector((state) =>
    state.cards.filter((card) =>
      [card.title, ...card.tags].join(" ").toLowerCase().includes(needle()),
    ),
  );
  const cardsIn = (column: Column) =>
    matching().filter((card) => card.column === column);

  function drop(event: DragEvent, column: Column) {
    event.preventDefault();
    const id = event.dataTransfer?.getData("text/plain");
    if (id) dispatch(actions.move({ id, column }));
  }

  return (
    <div class="columns">
      <Toolbar.Source>
        <input
          type="search"
          aria-label="Search cards"
          placeholder="Search cards"
          size="14"
          value={search()}
          onInput={(event) => search(event.target.value)}
        />
        <button data-control="new" onClick={() => props.onEdit()}>
          New card
        </button>
      </Toolbar.Source>

      <For each={COLUMNS}>
        {(column) => (
          <section
            class="column"
            aria-label={column}
            onDragOver={(event) => event.preventDefault()}
            onDrop={(event) => drop(event, column)}
          >
            <h3>
              {column} <span>{cardsIn(column).length}</span>
            </h3>
            <For each={cardsIn(column)}>
              {(card) => (
                <CardTile
                  card={card}
                  onEdit={() => props.onEdit(card.id)}
                />
              )}
            </For>
          </section>
        )}
      </For>
    </div>
  );
}
