import { Reader } from "#kit";
import {
  createMutantStore,
  createSlice,
  indexedDbStorage,
  persist,
} from "@x/mutant";
import { createSignal, Show } from "solid-js";

const { mutator, actions } = createSlice({
  name: "album",
  initialState: { photos: [] as string[] },
  mutators: {
    add: (album, photo: string) => album.photos.push(photo),
    empty: (album) => void (album.photos = []),
  },
});

const storage = indexedDbStorage("x-demos");
const takePhoto = () => "#".repeat(2_000_000);

function Album(props: { onClosed(): void }) {
  const store = createMutantStore(mutator);
  const saved = persist(store, { key: "album", storage });
  const megabytes = () =>
    store.state.photos.reduce((sum, { length }) => sum + length / 1e6, 0);

  return (
    <section>
      <div class="row">
        <button
          disabled={megabytes() >= 20}
          onClick={() => store.dispatch(actions.add(takePhoto()))}
        >
          Add 2 MB
        </button>
        <button onClick={() => store.dispatch(actions.empty())}>
          Empty it
        </button>
        <button onClick={() => saved.flush().then(props.onClosed)}>
          Start a new store
        </button>
      </div>
      <Reader label="loaded" value={saved.isReady()} />
      <Reader label="album" value={`${megabytes()} MB`} />
    </section>
  );
}

export default function Database() {
  const [visit, setVisit] = createSignal(1);
  return (
    <Show when={visit()} keyed>
      <Album onClosed={() => setVisit((n) => n + 1)} />
    </Show>
  );
}
