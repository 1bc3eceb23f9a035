import { Reader, State } from "#kit";
import { createMutantStore, mutatorWithDefault } from "@x/mutant";
import { createSignal } from "solid-js";

type Transfer = { type: string; amount: number };

const bank = mutatorWithDefault(
  () => ({ checking: 100, savings: 0, ledger: [] as number[] }),
  (state, action: Transfer) => {
    if (action.type !== "transfer") return;
    state.savings += action.amount;
    state.ledger.push(action.amount);
    // Two writes are already made. A throw takes both back.
    if (state.checking < action.amount) throw new Error("Not enough money");
    state.checking -= action.amount;
  },
);

export default function Rollback() {
  const { state, dispatch } = createMutantStore(bank);
  const [failure, setFailure] = createSignal("");

  function transfer(amount: number) {
    try {
      dispatch({ type: "transfer", amount });
      setFailure("");
    } catch (error) {
      setFailure(`${error}. Rolled back, and no reader reran.`);
    }
  }

  return (
    <>
      <section>
        <div class="row">
          <button onClick={() => transfer(30)}>Transfer 30</button>
          <button onClick={() => transfer(500)}>Transfer 500</button>
        </div>
        <Reader label="checking" value={state.checking} />
        <Reader label="savings" value={state.savings} />
        <p role="alert">{failure()}</p>
      </section>
      <State value={state} />
    </>
  );
}
