// Opening files that are picked, dropped or pasted.

import { signal } from "@preact/signals";
import type { OpenOptions } from "../../../pkg/slp_playground.js";
import type { Answer } from "../../engine/calls.ts";
import { Task } from "../../engine/task.ts";
import { resultSettings } from "../../kinds/options.ts";
import { following } from "../../lib/activity.ts";
import { sessions } from "../../model/sessions.ts";
import { load, options, source } from "../../model/state.ts";

export interface Attempt {
  files: File[];
  /** What the user said the files are. */
  choice: OpenOptions;
  opened?: Answer<"open">;
}

export const opening = new Task(sessions.files);
/** The last files, for as long as they may be read again in another way. */
export const attempt = signal<Attempt | undefined>();

export function dismiss(): void {
  opening.cancel();
  attempt.value = undefined;
}

/** Neither a slow file nor a second reading may replace what the user has typed since. */
export const yieldingFiles = following(source, (text) => text !== attempt.peek()?.opened?.source && dismiss());

export function openFiles(files: File[], choice: OpenOptions = {}): void {
  if (files.length === 0) return;
  attempt.value = { files, choice };
  opening.run("open", { files, choice }, (opened) => {
    attempt.value = { files, choice, opened };
    load(opened.source, resultSettings(options.peek()));
  });
}

export function openPasted(text: string): void {
  if (text.trim()) openFiles([new File([text], "the pasted text")]);
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.toggle("dropping", event.type === "dragover");
  if (event.type === "drop") openFiles([...event.dataTransfer.files]);
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  // Word processors put a picture of the text beside the text.
  const files = [...(event.clipboardData?.files ?? [])].filter(({ type }) => !(text && type.startsWith("image/")));
  if (files.length > 0) openFiles(files);
  else if (event.target instanceof Element && event.target.closest("input, textarea, .cm-editor")) return;
  else openPasted(text);
  event.preventDefault();
  event.stopPropagation();
}

export function acceptFiles(): void {
  for (const type of ["dragover", "dragleave", "drop"] as const) document.addEventListener(type, onDrag);
  document.addEventListener("paste", onPaste, { capture: true });
}
