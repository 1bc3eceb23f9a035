import { createSelector, createSlice } from "@reduxjs/toolkit";
import { For } from "solid-js";
import { expect, it } from "vitest";
import { mount } from "#flow-kit";
import { observe } from "#testing";
import { createMutantStore, current, fromReducer, Provider, useSelector } from "@x/mutant";

const { reducer, actions } = createSlice({
  name: "todos",
  initialState: { rows: [1, 2].map((id) => ({ id, text: "" })), other: 0 },
  reducers: {
    type: (state, { payload }) => void (state.rows[1]!.text += payload),
    other: (state) => void state.other++,
  },
});
type State = ReturnType<typeof reducer>;

it("an input keeps its focus while a Toolkit reducer edits its row", () => {
  const { state, dispatch } = createMutantStore(fromReducer(reducer));
  const view = mount(() => <For each={state.rows}>{(row) => <input value={row.text} />}</For>);
  const input = view.find<HTMLInputElement>("input:last-child");
  const bystanders = [() => state.rows[0]!.text, () => state.rows.length].map((read) =>
    observe<unknown>(read),
  );
  input.focus();
  dispatch([actions.type("h"), actions.type("i")]);
  expect(view.find("input:last-child")).toBe(input);
  expect([document.activeElement, input.value]).toEqual([input, "hi"]);
  expect(bystanders.map(({ reruns }) => reruns)).toEqual([0, 0]);
});

it("a Reselect selector over current updates a component", () => {
  const store = createMutantStore(fromReducer(reducer));
  const selectText = createSelector([(state: State) => state.rows], (rows) =>
    rows.map(({ text }) => text).join(),
  );
  const Text = () => {
    const text = useSelector((state: State) => selectText(current(state)));
    return <p>{text()}</p>;
  };
  const view = mount(() => (
    <Provider store={store}>
      <Text />
    </Provider>
  ));
  store.dispatch(actions.other());
  expect([view.text, selectText.recomputations()]).toEqual([",", 1]);
  store.dispatch(actions.type("a"));
  expect(view.text).toBe(",a");
});
