import { Case, On } from "@x/ctrl-flow";
import { Provider } from "@x/mutant";
import { For, Switch } from "solid-js";
import { CardForm } from "./CardForm.tsx";
import { Columns } from "./Columns.tsx";
import { focusControl } from "./focus.ts";
import { createLog, Log } from "./Log.tsx";
import { createScreen } from "./screen.ts";
import { createBoard } from "./store.ts";
import { Toolbar } from "./toolbar.ts";

const TABS = [
  { view: "cards", name: "Cards" },
  { view: "log", name: "Action log" },
] as const;

export default function App() {
  const { store, history, storageError } = createBoard();
  const [screen, dispatch] = createScreen();
  const form = dispatch.prefix("form");
  const log = createLog(store);

  function closeForm() {
    form("close");
    focusControl(screen.editing ?? "new");
  }

  return (
    <Provider store={store}>
      <Toolbar.Joint>
        <section>
          <div class="toolbar">
            <div class="row">
              <For each={TABS}>
                {(tab) => (
                  <button
                    aria-pressed={`${screen.view === tab.view}`}
                    onClick={() => dispatch("show", tab.view)}
                  >
                    {tab.name}
                  </button>
                )}
              </For>
            </div>
            <Toolbar.Dest />
          </div>

          <Toolbar.Source order={1}>
            <button
              disabled={!history.canUndo()}
              onClick={() => history.undo()}
            >
              Undo
            </button>
            <button
              disabled={!history.canRedo()}
              onClick={() => history.redo()}
            >
              Redo
            </button>
          </Toolbar.Source>

          <Switch>
            <On value={screen.view}>
              <Case value="cards">
                <Columns onEdit={(id) => form("open", id)} />
              </Case>
              <Case value="log">
                <Log entries={log} />
              </Case>
              <Case value="form">
                <CardForm id={screen.editing} onClose={closeForm} />
              </Case>
            </On>
          </Switch>
          <p role="alert">{storageError()}</p>
        </section>
      </Toolbar.Joint>
    </Provider>
  );
}
