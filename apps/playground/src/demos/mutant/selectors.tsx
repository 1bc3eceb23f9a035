import { Reader, State } from "#kit";
import {
  combineMutators,
  createMutantStore,
  createSlice,
  createStructuredSelector,
  Provider,
  useDispatch,
  useSelector,
  useStore,
  useStructuredSelector,
} from "@x/mutant";

const cart = createSlice({
  name: "cart",
  initialState: { tea: 1, cake: 0 },
  mutators: {
    add(state, item: "tea" | "cake") {
      state[item]++;
    },
  },
});

const createShop = () =>
  createMutantStore(combineMutators({ cart: cart.mutator }), {});
type Shop = ReturnType<typeof createShop>;

// Declared once, this types every hook in the app.
declare module "@x/mutant" {
  interface Register {
    store: Shop;
  }
}

const selectBill = createStructuredSelector({
  total: (state) => state.cart.tea * 3 + state.cart.cake * 4,
  freeDelivery: (state) => state.cart.tea + state.cart.cake >= 3,
});

function Cart() {
  const store = useStore();
  const dispatch = useDispatch();
  const tea = useSelector((state) => state.cart.tea);
  const bill = useStructuredSelector(selectBill);

  return (
    <>
      <section>
        <div class="row">
          <button onClick={() => dispatch(cart.actions.add("tea"))}>
            Add tea
          </button>
          <button onClick={() => dispatch(cart.actions.add("cake"))}>
            Add cake
          </button>
        </div>
        <Reader label="tea" value={tea()} />
        <Reader label="total" value={bill.total} />
        <Reader label="free delivery" value={bill.freeDelivery} />
      </section>
      <State value={store.state} />
    </>
  );
}

export default function Selectors() {
  const shop = createShop();
  return (
    <Provider store={shop}>
      <Cart />
    </Provider>
  );
}
