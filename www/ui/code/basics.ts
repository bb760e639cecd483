// What both editors of grammar text have.
import { defaultKeymap, historyKeymap } from "@codemirror/commands";
import type { Extension, Text } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, placeholder } from "@codemirror/view";
import type { SourcePlace } from "../../../pkg/slp_playground.js";
import { colours } from "./language.ts";
import "./code.css";

/** `label` is the editor's name for screen readers, and `example` shows while it is empty. */
export function basics(label: string, example: string): Extension {
  return [
    keymap.of([...defaultKeymap, ...historyKeymap]),
    highlightSpecialChars(),
    placeholder(example),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    colours,
  ];
}

/** The offsets of a place in a document that starts at this line of the source, if it holds that place. */
export function offsetsOf(doc: Text, { line, column, width }: SourcePlace, firstLine = 1) {
  const number = line - firstLine + 1;
  if (number < 1 || number > doc.lines) return undefined;
  const { from, text } = doc.line(number);
  // Columns count code points, and CodeMirror counts UTF-16 units.
  const offset = (columns: number) => [...text.slice(0, 2 * columns)].slice(0, columns).join("").length;
  return { from: from + offset(column - 1), to: from + offset(column - 1 + width) };
}
