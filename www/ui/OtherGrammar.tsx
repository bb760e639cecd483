// The second grammar of a question: typed, copied from the first, or opened from files.

import { signal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { Failure } from "../engine/protocol.ts";
import { Query } from "../engine/query.ts";
import { Task } from "../engine/task.ts";
import { activity, following } from "../lib/activity.ts";
import { LONGEST_SAVED, LONGEST_TYPED } from "../lib/limits.ts";
import { counted, grouped } from "../lib/numbers.ts";
import { fits, type Source } from "../lib/source.ts";
import type { Options } from "../model/options.ts";
import { sessions } from "../model/sessions.ts";
import { options, setOptions, source } from "../model/state.ts";
import { CapitalsHint, hasOnlyCapitals } from "./Capitals.tsx";
import { OtherEditor } from "./code/OtherEditor.tsx";
import { FilePicker } from "./FilePicker.tsx";
import { Status } from "./Status.tsx";
import { useActive } from "./useActive.ts";

const opening = new Task(sessions.files);
/** What the files were read as, until the grammar is changed. */
const report = signal("");

let known = "";

/** A slow file must not replace what the user has typed since. */
const yielding = following(options, ({ otherSource }) => {
  if (otherSource === known) return;
  known = otherSource;
  opening.cancel();
  report.value = "";
});

const cancelling = activity(() => () => opening.cancel());

/** Takes a grammar that was not typed. It is an option, so it goes into history and storage at each change. */
function adopt(otherSource: Source, note: string): void {
  if (!fits(otherSource, LONGEST_SAVED)) {
    const reason = `As rules it has more than ${grouped(LONGEST_SAVED)} characters, which only the first grammar may have.`;
    opening.failure.value = new Failure(reason);
    return;
  }
  opening.cancel();
  known = otherSource;
  setOptions({ otherSource });
  report.value = note;
}

function open(files: File[]): void {
  if (files.length === 0) return;
  opening.failure.value = undefined;
  opening.run("open", { files }, ({ source, title, notes }) => adopt(source, `Opened as ${title}. ${notes.join(" ")}`));
}

function copy(): void {
  adopt(source.peek(), fits(source.peek(), LONGEST_TYPED) ? "" : "Copied from this grammar.");
}

/** Offered only while there is no other grammar, since nothing would undo them. */
function Starts() {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <div class="row">
      <button type="button" class="link" onClick={copy}>
        Start from a copy of this grammar
      </button>
      <button type="button" class="link" onClick={() => picker.current?.click()}>
        Open a file
      </button>
      <FilePicker field={picker} open={open} />
    </div>
  );
}

/** The second grammar, or `null` while there is none. */
export function otherOf({ otherSource }: Options): string | null {
  return otherSource.trim() ? otherSource : null;
}

const smallLetters = new Query(sessions.tasks, "hasSmallLetters", () =>
  hasOnlyCapitals() ? otherOf(options.value) : null,
);

export function OtherGrammar() {
  useActive(yielding, cancelling, smallLetters);
  const { otherSource } = options.value;
  return (
    <div class="other-grammar">
      {report.value && otherSource.length > LONGEST_TYPED ? (
        <p>
          The other grammar has {counted(otherSource.length, "character")}.{" "}
          <button type="button" class="link" onClick={() => (report.value = "")}>
            Edit it
          </button>{" "}
          <button type="button" class="link" onClick={() => setOptions({ otherSource: "" })}>
            Remove it
          </button>
        </p>
      ) : (
        <OtherEditor />
      )}
      {!otherSource && <Starts />}
      {smallLetters.answer.value && <CapitalsHint />}
      <Status task={opening} cancel={() => opening.cancel()} />
      {report.value && (
        <p class="hint" role="status">
          {report.value}
        </p>
      )}
    </div>
  );
}
