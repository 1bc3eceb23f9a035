import { Annotation, Compartment, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { createEffect, createSignal, onCleanup, onMount, type JSX } from "solid-js";
import { extensions, markLine } from "./extensions.ts";

const fromOutside = Annotation.define<true>();
const typing = new Compartment();

export interface EditorHandle {
  goToLine(line: number): void;
}

interface EditorProps {
  ref(handle: EditorHandle): void;
  file: string;
  text: string;
  faultyLine?: number;
  /** The link to the language server, once there is one. */
  types: Extension;
  onEdit(text: string): void;
}

export function Editor(props: EditorProps): JSX.Element {
  let parent!: HTMLDivElement;
  const [view, setView] = createSignal<EditorView>();

  onMount(() => {
    const editor = new EditorView({
      parent,
      doc: props.text,
      extensions: [
        extensions,
        typing.of([]),
        EditorView.contentAttributes.of({ "aria-label": `Code of ${props.file}`, tabindex: "0" }),
      ],
      dispatchTransactions(transactions, target) {
        target.update(transactions);
        const typed = transactions.some((one) => one.docChanged && !one.annotation(fromOutside));
        if (typed) props.onEdit(target.state.doc.toString());
      },
    });
    setView(editor);
    props.ref({
      goToLine(line) {
        const { from } = editor.state.doc.line(Math.min(line, editor.state.doc.lines));
        editor.dispatch({ selection: { anchor: from }, scrollIntoView: true });
        editor.focus();
      },
    });
    onCleanup(() => editor.destroy());
  });

  // A reset is an ordinary change to the editor, so its undo brings the text back.
  createEffect(() => {
    const editor = view();
    if (!editor || editor.state.doc.toString() === props.text) return;
    const changes = { from: 0, to: editor.state.doc.length, insert: props.text };
    editor.dispatch({ changes, annotations: fromOutside.of(true) });
  });
  createEffect(() => view()?.dispatch({ effects: markLine.of(props.faultyLine) }));
  createEffect(() => view()?.dispatch({ effects: typing.reconfigure(props.types) }));

  return <div ref={(element) => (parent = element)} class="editor" />;
}
