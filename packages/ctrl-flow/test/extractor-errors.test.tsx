import { Extractor } from "@x/ctrl-flow";
import { createSignal } from "solid-js";
import { describe, expect, test } from "vitest";
import { Catch, createAsync, Loading, mount, Retry } from "#flow-kit";
import type { View } from "#flow-kit";
import { nextTask } from "#testing";
import { deferred } from "./probes.tsx";

const { Joint, Dest, Source } = new Extractor();

const Guard = (props: { on: boolean; children: View }) =>
  props.on ? <Catch>{props.children}</Catch> : props.children;

const contents: [string, (read: () => string) => View][] = [
  ["bare text", (read) => <>{read()}</>],
  ["an element", (read) => <b>{read()}</b>],
];

describe.each(contents)("an error in %s", (_, content) => {
  test.each([
    // The Source's props, which ends have a boundary, and the page after the error.
    [{}, "dest source", "[boom](page)"],
    [{}, "dest", "[boom](page)"],
    [{}, "source", "[?](boom)"],
    [{}, "", "boom"],
    [{ sameContext: true }, "dest source", "[?](boom)"],
    [{ sameContext: true }, "dest", "[boom](page)"],
    [{ recycled: true }, "dest source", "[?](boom)"],
  ])("of a Source with %o and a boundary at '%s'", (props, guarded, expected) => {
    for (const failsAtOnce of [true, false]) {
      const [broken, setBroken] = createSignal(failsAtOnce);
      const read = () => {
        if (broken()) throw new Error("boom");
        return "fine";
      };
      const page = mount(() => (
        <Catch>
          <Joint>
            <header>
              [
              <Guard on={guarded.includes("dest")}>
                <Loading>
                  <Dest />
                </Loading>
              </Guard>
              ]
            </header>
            <main>
              (
              <Guard on={guarded.includes("source")}>
                page<Source {...props}>{content(read)}</Source>
              </Guard>
              )
            </main>
          </Joint>
        </Catch>
      ));
      setBroken(true);
      expect(page.text).toBe(expected.replace("?", ""));
    }
  });

  test("from a query that rejects goes to the route's boundary, and the header stays", async () => {
    const user = deferred<string>();
    const Route = () => {
      const name = createAsync(() => user.promise);
      return <Source>{content(() => name() ?? "")}</Source>;
    };
    const page = mount(() => (
      <Joint>
        <header>
          <Source>Shop </Source>
          <Dest />
        </header>
        <Catch>
          <Loading>
            <Route />
          </Loading>
        </Catch>
      </Joint>
    ));
    user.reject(new Error("no user"));
    await nextTask();
    expect(page.text).toBe("Shop no user");
  });

  test("is tried again by the reset of the Source's boundary", () => {
    let isBroken = true;
    const read = () => {
      if (isBroken) throw new Error("boom");
      return "fine";
    };
    const page = mount(() => (
      <Joint>
        <header>
          <Dest />
        </header>
        <Retry>
          |page<Source>{content(read)}</Source>
        </Retry>
      </Joint>
    ));
    page.find("button").click();
    expect(page.text).toBe("retry");
    isBroken = false;
    page.find("button").click();
    expect(page.text).toBe("fine|page");
  });
});
