import { createReactiveResource } from "@x/ctrl-flow";
import { createSignal } from "solid-js";
import { expect, test } from "vitest";
import { Catch, Loading, mount } from "#flow-kit";
import { inRoot, nextTask, observe, settle } from "#testing";
import { deferred } from "./probes.tsx";

function setUp() {
  const [id, setId] = createSignal(1);
  const requests: (ReturnType<typeof deferred<string>> & { id: number })[] = [];
  const [resource, dispose] = inRoot((dispose) => {
    const fetcher = async () => {
      const request = { ...deferred<string>(), id: id() };
      requests.push(request);
      return await request.promise;
    };
    return [createReactiveResource(fetcher), dispose] as const;
  });
  const ask = (next: number) => (setId(next), settle());
  const answer = (index: number, value: string | Error) => {
    requests[index]![value instanceof Error ? "reject" : "resolve"](value as string);
    return nextTask();
  };
  return { resource, requests, ask, answer, dispose };
}

test("suspends, then fetches once a change until it is disposed", async () => {
  const { resource, requests, ask, answer, dispose } = setUp();
  const page = mount(() => <Loading fallback="wait">{resource()}</Loading>);
  expect(page.text).toBe("wait");
  await answer(0, "one");
  expect(page.text).toBe("one");
  ask(2);
  await answer(1, "two");
  expect(page.text).toBe("two");
  dispose();
  ask(3);
  expect(requests.map((request) => request.id)).toEqual([1, 2]);
});

test("a late answer never overwrites a newer one", async () => {
  const { resource, ask, answer } = setUp();
  const page = mount(() => <Loading>{resource()}</Loading>);
  ask(2);
  ask(3);
  await answer(2, "new");
  await answer(0, "old");
  await answer(1, new Error("old failure"));
  expect([page.text, resource(), resource.error]).toEqual(["new", "new", undefined]);
});

test("`loading` and `error` need no boundary, and a new request clears an error", async () => {
  const { resource, ask, answer } = setUp();
  const state = observe(() => [resource.loading, resource.error]);
  const failure = new Error("no");
  expect([state.value, resource.loading]).toEqual([[true, undefined], true]);
  await answer(0, failure);
  expect(state.value).toEqual([false, failure]);
  expect(resource).toThrow(failure);
  ask(2);
  expect(state.value![0]).toBe(true);
  await answer(1, "two");
  expect([state.value, resource()]).toEqual([[false, undefined], "two"]);
});

test("`latest` keeps the last answer on screen, while `loading` tells of the next", async () => {
  const { resource, ask, answer } = setUp();
  const page = mount(() => (
    <Loading fallback="wait">
      {resource.latest}
      {resource.loading ? "…" : "."}
    </Loading>
  ));
  expect(page.text).toBe("wait");
  await answer(0, "one");
  expect(page.text).toBe("one.");
  ask(2);
  expect(page.text).toBe("one…");
  await answer(1, "two");
  expect(page.text).toBe("two.");
});

test("`loading` shows beside a suspended reader", async () => {
  const { resource, ask, answer } = setUp();
  const page = mount(() => (
    <>
      <b>{String(resource.loading)}</b>
      <Loading>{resource()}</Loading>
    </>
  ));
  await answer(0, "one");
  ask(2);
  expect(page.find("b").textContent).toBe("true");
  await answer(1, "two");
  expect(page.text).toBe("falsetwo");
});

test("a failure reaches the error boundary", async () => {
  const { resource, answer } = setUp();
  const page = mount(() => (
    <Catch>
      <Loading>{resource()}</Loading>
    </Catch>
  ));
  await answer(0, new Error("no"));
  expect(page.text).toBe("no");
});

test("a fetcher may answer or throw at once, and stays tracked", async () => {
  const [id, setId] = createSignal(0);
  const resource = inRoot(() =>
    createReactiveResource(() => {
      if (!id()) throw new Error("no id");
      return id();
    }),
  );
  await nextTask();
  expect(resource.error).toEqual(new Error("no id"));
  setId(1);
  settle();
  expect([resource(), resource.loading, resource.error]).toEqual([1, false, undefined]);
});

test("a fetcher may read another resource", async () => {
  const { resource, answer } = setUp();
  const page = mount(() => {
    const shout = createReactiveResource(async () => resource()?.toUpperCase());
    return <Loading>{shout()}</Loading>;
  });
  await answer(0, "one");
  expect(page.text).toBe("ONE");
});
