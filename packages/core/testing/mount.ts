import { onTestFinished } from "vitest";

/** Builds a major's `mount` from its way to render and to flush. */
export function createMount<View>(
  render: (view: () => View, into: HTMLElement) => () => void,
  settle: () => void,
) {
  /** Renders `view` into the document until the test ends. Every reading flushes first. */
  return function mount(view: () => View) {
    const element = document.body.appendChild(document.createElement("div"));
    onTestFinished(() => element.remove());
    const dispose = render(view, element);
    onTestFinished(dispose);
    settle();
    return {
      dispose,
      get text() {
        settle();
        return element.textContent;
      },
      get html() {
        settle();
        return element.innerHTML.replaceAll("<!---->", "");
      },
      find<E extends Element = HTMLElement>(selector: string) {
        settle();
        return element.querySelector<E>(selector)!;
      },
    };
  };
}
