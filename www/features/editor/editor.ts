// CodeMirror, kept in step with the store in both directions.

import { history, isolateHistory } from "@codemirror/commands";
import type { Diagnostic } from "@codemirror/lint";
import { Compartment, EditorState, type Text, Transaction } from "@codemirror/state";
import { Decoration, EditorView, lineNumbers, type ViewUpdate } from "@codemirror/view";
import { computed, effect, signal, untracked } from "@preact/signals";
import type { SourcePlace } from "../../../pkg/slp_playground.js";
import { grammar, reading } from "../../model/grammar.ts";
import { hovered, selected } from "../../model/pointed.ts";
import { edit, source } from "../../model/state.ts";
import { basics, offsetsOf } from "../../ui/code/basics.ts";
import { excerpt, LONG_SOURCE, lineAfterRecords, type Shown } from "./excerpt.ts";
import { hoverAt, isInStep, selectAt } from "./pointer.ts";

/** Whether the user asked to edit a long source in full. It lasts until the source is replaced. */
export const editsAll = signal(false);
/** The last text that was pasted over the whole source, which may be something other than a grammar. */
export const pasted = signal<string | undefined>();
/** The line that an excerpt is taken around, and that a new text is scrolled to. */
const focusLine = signal(1);

export const shown = computed<Shown>(() => {
  // Numbers are shown by `RuleList`, and leave the editor empty and locked.
  const text = source.value;
  if (typeof text !== "string") return { text: "", firstLine: 1, isExcerpt: true };
  if (text.length > LONG_SOURCE && !editsAll.value) return excerpt(text, focusLine.value);
  return { text, firstLine: 1, isExcerpt: false };
});

const mode = new Compartment();
const litLines = new Compartment();
let view: EditorView;
/** The text that the editor holds, kept to compare with without joining its lines. */
let held = "";

const rangeOf = (doc: Text, place: SourcePlace) => offsetsOf(doc, place, shown.peek().firstLine);

/** Scrolls the editor, but not the page, to a place. With `focus`, puts the caret there too. */
export function showPlace(place: SourcePlace, focus = false): void {
  if (shown.peek().isExcerpt && !rangeOf(view.state.doc, place)) focusLine.value = place.line;
  // The editor follows the excerpt once the current batch of changes has ended.
  queueMicrotask(() => {
    const range = rangeOf(view.state.doc, place);
    if (!range) return;
    if (!focus) view.dispatch({ effects: EditorView.scrollIntoView(range.from, { y: "center" }) });
    else {
      view.dispatch({ selection: { anchor: range.from }, scrollIntoView: true });
      view.focus();
    }
  });
}

/** CodeMirror would scroll the page too, away from the picture that the user is pointing at. */
const scrollsAlone = EditorView.scrollHandler.of(({ scrollDOM }, { head }, { y }) => {
  if (y === "nearest") return false;
  const { top, bottom } = view.lineBlockAt(head);
  const { scrollTop, clientHeight } = scrollDOM;
  if (y === "start") scrollDOM.scrollTop = top;
  else if (top < scrollTop || bottom > scrollTop + clientHeight) scrollDOM.scrollTop = top - clientHeight / 2;
  return true;
});

/** The place in the source of an offset in the editor. */
function placeAt(offset: number | null): { line: number; column: number } | null {
  if (offset === null) return null;
  const { number, from, text } = view.state.doc.lineAt(offset);
  return { line: number + shown.peek().firstLine - 1, column: [...text.slice(0, offset - from)].length + 1 };
}

/** The editor's text after an update. Patching the last is far quicker than joining a million lines. */
function patched({ state, changes }: ViewUpdate): string {
  // The editor turns every line end into LF, so its offsets do not fit a text with others.
  if (held.includes("\r")) return state.doc.toString();
  let text = "";
  let at = 0;
  changes.iterChanges((from, to, _from, _to, inserted) => {
    text += held.slice(at, from) + inserted.toString();
    at = to;
  });
  return text + held.slice(at);
}

const reportChanges = EditorView.updateListener.of((update) => {
  const { docChanged, state, transactions } = update;
  if (transactions.some((it) => it.annotation(Transaction.remote))) return;
  if (docChanged) {
    held = patched(update);
    editsAll.value = held.length > LONG_SOURCE;
    edit(held);
  } else if (transactions.some((it) => it.isUserEvent("select"))) selectAt(placeAt(state.selection.main.head));
});

const handlers = EditorView.domEventHandlers({
  mousemove: ({ clientX: x, clientY: y }) => {
    const isBelow = y - view.documentTop > view.lineBlockAt(view.state.doc.length).bottom;
    hoverAt(isBelow ? null : placeAt(view.posAtCoords({ x, y })));
  },
  mouseleave: () => hoverAt(null),
  // A long paste goes to the store directly, which gives an excerpt back.
  paste: ({ clipboardData }) => {
    const text = clipboardData?.getData("text/plain") ?? "";
    const { from, to } = view.state.selection.main;
    if (!text || view.state.readOnly) return false;
    const lines = text.replace(/\r\n?/g, "\n");
    if (to - from === view.state.doc.length) pasted.value = lines;
    if (text.length <= LONG_SOURCE) return false;
    edit(view.state.sliceDoc(0, from) + lines + view.state.sliceDoc(to));
    return true;
  },
  // The page opens dropped files.
  drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
});

const undoing = new Compartment();

function followSource(): void {
  const { text, firstLine, isExcerpt } = shown.value;
  if (text === held && isExcerpt === view.state.readOnly) return;
  held = text;
  // Undo brings back what an example replaced, but must never make an excerpt the source.
  const forgets = isExcerpt || view.state.readOnly || view.state.doc.length === 0;
  const numbers = lineNumbers({ formatNumber: (number) => String(number + firstLine - 1) });
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    annotations: [Transaction.remote.of(true), isolateHistory.of("full")],
    effects: [
      mode.reconfigure([numbers, EditorState.readOnly.of(isExcerpt)]),
      ...(forgets ? [undoing.reconfigure([])] : []),
    ],
  });
  if (forgets) view.dispatch({ effects: undoing.reconfigure(history()) });
  view.scrollDOM.scrollTop = 0;
  const focus = rangeOf(view.state.doc, { line: focusLine.peek(), column: 1, width: 0 });
  if (focus?.from) view.dispatch({ effects: EditorView.scrollIntoView(focus.from, { y: "start" }) });
}

/** The code that underlines is fetched with the first mistake. */
const notes = signal<typeof import("./notes.ts") | undefined>(undefined);

function fetchNotes(): void {
  import("./notes.ts").then(
    (code) => (notes.value = code),
    // The list under the editor still names every mistake.
    () => {},
  );
}

function underline(): void {
  const mistakes = reading.failure.value?.mistakes ?? [];
  const problems = [
    ...mistakes.map((it) => ({ severity: "error" as const, ...it })),
    ...(isInStep.value ? (grammar.value?.warnings ?? []) : []).map((it) => ({ severity: "warning" as const, ...it })),
  ];
  const diagnostics = problems.flatMap<Diagnostic>(({ place, ...rest }) => {
    const range = rangeOf(view.state.doc, place);
    return range ? { ...range, ...rest } : [];
  });
  if (notes.value) notes.value.showDiagnostics(view, diagnostics);
  else if (diagnostics.length > 0) fetchNotes();
}

function lightLines(): void {
  const lines = Object.entries({ hovered, selected }).flatMap(([name, { description }]) => {
    const place = isInStep.value && description.value?.target.type !== "range" && description.value?.node?.rule.place;
    const range = place && rangeOf(view.state.doc, place);
    return range ? Decoration.line({ class: `line-${name}` }).range(view.state.doc.lineAt(range.from).from) : [];
  });
  // The places are of this text, and may lie outside the next.
  const lit = view.state.doc;
  const marks = EditorView.decorations.compute(["doc"], ({ doc }) => Decoration.set(doc === lit ? lines : [], true));
  view.dispatch({ effects: litLines.reconfigure(marks) });
}

export function mountEditor(parent: HTMLElement): void {
  view = new EditorView({
    parent,
    extensions: [
      mode.of(lineNumbers()),
      litLines.of([]),
      undoing.of(history()),
      basics("Grammar", "S = A A b\nA = a b"),
      scrollsAlone,
      reportChanges,
      handlers,
    ],
  });
  source.subscribe((text) => {
    if (text === held) return;
    editsAll.value = false;
    focusLine.value = typeof text === "string" ? lineAfterRecords(text) : 1;
  });
  for (const follow of [underline, lightLines]) {
    effect(() => {
      followSource();
      follow();
    });
  }
  effect(() => {
    const place = selected.description.value?.node?.rule.place;
    if (place && !view.hasFocus && selected.description.value?.target.type !== "range")
      untracked(() => showPlace(place));
  });
}
