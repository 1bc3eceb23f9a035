import { Enfold } from "@x/ctrl-flow";
import { createSignal, Show } from "solid-js";
import { describe, expect, test, vi } from "vitest";
import { mount, Provide } from "#flow-kit";
import type { View } from "#flow-kit";
import { settle } from "#testing";
import { createProbe, Theme, ThemeName } from "./probes.tsx";

const bold = (content: () => View) => <b>{content()}</b>;
const dark = (content: () => View) => (
  <Provide context={Theme} value="dark">
    {content()}
  </Provide>
);

test("wraps while `when` is truthy, and follows the value without rerunning the template", () => {
  const [url, setUrl] = createSignal<string>();
  const template = vi.fn((content: () => View, url: () => string) => (
    <a href={url()}>{content()}</a>
  ));
  const page = mount(() => (
    <Enfold when={url()} template={template}>
      go
    </Enfold>
  ));
  expect(page.html).toBe("go");
  setUrl("/a");
  expect(page.html).toBe('<a href="/a">go</a>');
  setUrl("/b");
  expect(page.html).toBe('<a href="/b">go</a>');
  expect(template).toHaveBeenCalledOnce();
  setUrl("");
  expect(page.html).toBe("go");
});

test("keyed hands over the value, and reruns the template when it changes", () => {
  const [level, setLevel] = createSignal(1);
  const seen: number[] = [];
  const page = mount(() => (
    <Enfold keyed when={level()} template={(content, level) => (seen.push(level), bold(content))}>
      x
    </Enfold>
  ));
  setLevel(2);
  expect(page.html).toBe("<b>x</b>");
  expect(seen).toEqual([1, 2]);
});

test("children are rebuilt once a toggle, and see a provider in the template", () => {
  const [on, setOn] = createSignal(false);
  const { Probe, built, alive } = createProbe();
  const page = mount(() => (
    <Enfold when={on()} template={dark}>
      <Probe name=">" />
      <ThemeName />
    </Enfold>
  ));
  expect(page.text).toBe(">plain");
  setOn(true);
  expect(page.text).toBe(">dark");
  expect([built.length, alive.size]).toEqual([2, 1]);
});

test("children that the template leaves out are not built", () => {
  const { Probe, built } = createProbe();
  mount(() => (
    <Enfold when template={() => <hr />}>
      <Probe name="a" />
    </Enfold>
  ));
  expect(built).toEqual([]);
});

test("text stays reactive in a template that only returns it", () => {
  const [count, setCount] = createSignal(0);
  const template = vi.fn((content: () => View) => content());
  const page = mount(() => (
    <Enfold when template={template}>
      {count()}
    </Enfold>
  ));
  setCount(1);
  expect(page.text).toBe("1");
  expect(template).toHaveBeenCalledOnce();
});

describe("recycled", () => {
  const surroundings: [string, (view: () => View) => View, string][] = [
    ["alone", (view) => <p>{view()}</p>, "<p>*</p>"],
    ["between elements", (view) => <p>a{view()}z</p>, "<p>a*z</p>"],
    ["first in a fragment", (view) => <p>a{[view(), <hr />]}z</p>, "<p>a*<hr>z</p>"],
    ["last in a fragment", (view) => [<hr />, view()], "<hr>*"],
  ];

  test.each(surroundings)("keeps its nodes and state when it stands %s", (_, surround, html) => {
    for (const start of [0, 1]) {
      const [level, setLevel] = createSignal(start);
      const { Probe, built } = createProbe();
      const page = mount(() =>
        surround(() => (
          <Enfold keyed recycled when={level()} template={bold}>
            <input />
            <Probe name="x" />
          </Enfold>
        )),
      );
      const input = page.find<HTMLInputElement>("input");
      for (const next of [1, 2, 0, 3, 0]) {
        setLevel(next);
        const bare = "<input><i>x</i>";
        expect(page.html).toBe(html.replace("*", next ? `<b>${bare}</b>` : bare));
        expect(page.find("input")).toBe(input);
      }
      expect(built).toEqual(["x"]);
    }
  });

  test("sees only the contexts outside", () => {
    const page = mount(() => (
      <Provide context={Theme} value="outer">
        <Enfold recycled when template={dark}>
          <ThemeName />
        </Enfold>
      </Provide>
    ));
    expect(page.text).toBe("outer");
  });

  test("survives a template that hides it, and ends with the Enfold", () => {
    const [open, setOpen] = createSignal(true);
    const { Probe, built, alive } = createProbe();
    const page = mount(() => (
      <Enfold recycled when template={(content) => <Show when={open()}>{content()}</Show>}>
        <Provide context={Theme} value="dark">
          <Probe name="x" />
        </Provide>
      </Enfold>
    ));
    setOpen(false);
    expect(page.text).toBe("");
    setOpen(true);
    expect(page.text).toBe("x");
    expect(built).toEqual(["x"]);
    page.dispose();
    settle();
    expect(alive.size).toBe(0);
  });
});
