/**
 * Moving a card or closing the form removes the focused element. This
 * hands the focus on, so that the keyboard does not lose its place.
 */
export function focusControl(name: string) {
  // After the update that builds the control.
  queueMicrotask(() => {
    const selector = `[data-control="${CSS.escape(name)}"]`;
    document.querySelector<HTMLElement>(selector)?.focus();
  });
}
