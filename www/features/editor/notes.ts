// Mistakes are underlined. Where a grammar has several, each is also written under its line.
import { type Diagnostic, forEachDiagnostic, setDiagnostics } from "@codemirror/lint";
import { type EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import "./notes.css";

/** A single mistake is usually the rule being typed. A note for it would make the lines below jump at each key. */
const FEWEST = 2;

function notesOf(state: EditorState): DecorationSet {
  const byLine = new Map<number, string[]>();
  let count = 0;
  forEachDiagnostic(state, ({ severity, message }, from) => {
    if (severity !== "error") return;
    const line = state.doc.lineAt(from).from;
    byLine.set(line, [...(byLine.get(line) ?? []), message]);
    count += 1;
  });
  if (count < FEWEST) return Decoration.none;
  const notes = [...byLine].map(([line, messages]) =>
    Decoration.line({ attributes: { "data-mistakes": messages.join("\n") } }).range(line),
  );
  return Decoration.set(notes, true);
}

const mistakeNotes = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (_, { state }) => notesOf(state),
  provide: (field) => EditorView.decorations.from(field),
});

export function showDiagnostics(view: EditorView, diagnostics: Diagnostic[]): void {
  if (!view.state.field(mistakeNotes, false)) view.dispatch({ effects: StateEffect.appendConfig.of(mistakeNotes) });
  view.dispatch(setDiagnostics(view.state, diagnostics));
}
