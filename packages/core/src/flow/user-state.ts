// A browser drops the focus, the selection and the scroll positions of an element that is moved.
// Each function here notes one of them before a move, and returns what puts it back afterwards.
import type { View } from "#solid";

/** The elements that a view shows at its top level. One that waits or has failed shows none. */
export function elementsOf(view: View): Element[] {
  const elements: Element[] = [];
  function collect(item: unknown): void {
    if (typeof item === "function") collect(item());
    else if (Array.isArray(item)) item.forEach(collect);
    else if ((item as Node | null)?.nodeType === 1) elements.push(item as Element);
  }
  try {
    collect(view);
    return elements;
  } catch {
    return [];
  }
}

const holds = (elements: Element[], node: Node | null | undefined): boolean =>
  !!node && elements.some((element) => element.contains(node));

/** Notes the focus, with the caret of a field. It is not taken back from another element. */
export function saveFocus(elements: Element[]): () => void {
  let focused = (elements[0]?.getRootNode() as Document | undefined)?.activeElement;
  if (!holds(elements, focused)) return () => {};
  while (focused!.shadowRoot?.activeElement) focused = focused!.shadowRoot.activeElement;

  const field = focused as HTMLInputElement;
  const { ownerDocument, value, selectionStart, selectionEnd, selectionDirection } = field;
  return () => {
    if (ownerDocument.activeElement !== ownerDocument.body) return;
    field.focus({ preventScroll: true });
    if (typeof selectionStart === "number" && field.value === value) {
      field.setSelectionRange(selectionStart, selectionEnd, selectionDirection!);
    }
  };
}

/** Notes the focus, and the selected text or the caret in editable content. */
export function saveSelection(elements: Element[]): () => void {
  const restoreFocus = saveFocus(elements);
  const document = elements[0]?.ownerDocument;
  const selection = document?.getSelection();
  // A field has a selection of its own, which setting the document's would end.
  const isInField = (): boolean => !!document!.activeElement?.matches("input, textarea");
  if (!selection || isInField()) return restoreFocus;

  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  if (!holds(elements, anchorNode) || !holds(elements, focusNode)) return restoreFocus;
  return () => {
    restoreFocus();
    if (isInField() || !isPosition(anchorNode!, anchorOffset)) return;
    if (!isPosition(focusNode!, focusOffset)) return;
    selection.setBaseAndExtent(anchorNode!, anchorOffset, focusNode!, focusOffset);
  };
}

/** The update that moved a node may also have removed or shortened it. */
const isPosition = (node: Node, offset: number): boolean =>
  node.isConnected && offset <= (node.nodeValue ?? node.childNodes).length;

/** Notes how far the elements, and those in them, are scrolled. */
export function saveScroll(elements: Element[]): () => void {
  const positions = new Map<Element, ScrollToOptions>();
  function visit(element: Element): void {
    const { scrollTop: top, scrollLeft: left } = element;
    if (top || left) positions.set(element, { top, left, behavior: "instant" });
    for (const parent of [element, element.shadowRoot]) {
      for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) {
        visit(child);
      }
    }
  }
  elements.forEach(visit);
  return () => {
    for (const [element, position] of positions) {
      const isReset = !element.scrollTop && !element.scrollLeft;
      if (isReset) element.scrollTo(position);
    }
  };
}
