import { render } from "@solidjs/testing-library";
import { Switch } from "solid-js";
import { expect, it } from "vitest";
import { inRoot, settle, settled } from "#testing";
import { bindTwoWay, Case, On } from "@x/ctrl-flow";
import { createMutantStore, Provider, useSelector } from "@x/mutant";
import { createLens, createSignalRef, createStoreRef } from "@x/ref";

it("a ref and a lens follow each other through bindTwoWay", () => {
  const form = createStoreRef({ amount: 1 });
  const text = createSignalRef("");
  inRoot(() => bindTwoWay(createLens(form, "amount"), text, String, Number));
  expect(settled(text)()).toBe("1");
  text("2.");
  expect([settled(form)().amount, text()]).toEqual([2, "2."]);
  form("amount", 3);
  settle();
  expect(text()).toBe("3");
});

it("a mutant selector drives On", () => {
  const store = createMutantStore((_, action) => action.status as string | undefined, "idle");
  const Status = () => {
    const status = useSelector((state: string) => state);
    return (
      <Switch fallback="other">
        <On value={status()}>
          <Case value="idle">ready</Case>
        </On>
      </Switch>
    );
  };
  const { container } = render(() => (
    <Provider store={store}>
      <Status />
    </Provider>
  ));
  expect(container.textContent).toBe("ready");
  store.dispatch({ type: "set", status: "busy" });
  expect(settled(container).textContent).toBe("other");
});
