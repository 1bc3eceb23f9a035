import { Reader, State } from "#kit";
import {
  combineMutators,
  composeSelectors,
  createMutantStore,
  createSlice,
  MutantProvider,
  replaceWith,
  useSelector,
} from "@x/mutant";

const user = createSlice({
  name: "user",
  initialState: null as { name: string } | null,
  mutators: {
    signIn: (_, name: string) => replaceWith({ name }),
    signOut: () => replaceWith(null),
  },
});

const inbox = createSlice({
  name: "inbox",
  initialState: { unread: 0 },
  mutators: { receive: (state) => void state.unread++ },
  // This slice also answers the other's action.
  extraMutators: {
    [user.actions.signOut.type]: (state) => void (state.unread = 0),
  },
});

const createApp = () =>
  createMutantStore(
    combineMutators({ user: user.mutator, inbox: inbox.mutator }),
  );
type AppState = ReturnType<typeof createApp>["state"];

const selectGreeting = composeSelectors<AppState>()(
  [(state) => state.user?.name, (state) => state.inbox.unread],
  (name, unread) => (name() ? `${name()}, ${unread()} unread` : "Sign in"),
);

function Greeting() {
  const greeting = useSelector(selectGreeting);
  return <Reader label="greeting" value={greeting()} />;
}

export default function Session() {
  const store = createApp();
  const { signIn, signOut } = user.actions;
  const toggle = () =>
    store.dispatch(store.state.user ? signOut() : signIn("Ada"));

  // MutantProvider is solid-mutant's name for Provider.
  return (
    <MutantProvider store={store}>
      <section>
        <div class="row">
          <button onClick={toggle}>
            {store.state.user ? "Sign out" : "Sign in"}
          </button>
          <button onClick={() => store.dispatch(inbox.actions.receive())}>
            Get mail
          </button>
        </div>
        <Greeting />
      </section>
      <State value={store.state} />
    </MutantProvider>
  );
}
