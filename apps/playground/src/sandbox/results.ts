import { format } from "../kit/format.ts";

const onOneLine = (text: string): string =>
  text.replace(/(?<=\[)\n *|\n *(?=\])/g, "").replace(/\n */g, " ");

let list: HTMLElement | undefined;

/** Shows what an expression gave. The list stands after the body, which examples read and fill. */
export function showResult(expression: string, value: unknown): void {
  list ??= document.documentElement.appendChild(document.createElement("dl"));
  list.className = "results";
  list.appendChild(document.createElement("dt")).textContent = expression;
  list.appendChild(document.createElement("dd")).textContent = onOneLine(format(value));
}
