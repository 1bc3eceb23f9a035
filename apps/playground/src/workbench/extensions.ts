import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { tsxLanguage } from "@codemirror/lang-javascript";
import * as language from "@codemirror/language";
import { StateEffect, StateField, type Extension } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from "@codemirror/view";
import { colours } from "./colours.ts";

/** Marks one line as the place of an error, or none. */
export const markLine = StateEffect.define<number | undefined>();

const markedLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.find((candidate) => candidate.is(markLine));
    if (!effect) return marks.map(changes);
    const line = effect.value;
    if (!line || line < 1 || line > newDoc.lines) return Decoration.none;
    return Decoration.set(Decoration.line({ class: "at-fault" }).range(newDoc.line(line).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Tab is left unbound, so the keyboard is never trapped in an editor. */
export const extensions: Extension = [
  tsxLanguage,
  language.syntaxHighlighting(colours),
  language.indentOnInput(),
  language.bracketMatching(),
  lineNumbers(),
  history(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  markedLine,
];
