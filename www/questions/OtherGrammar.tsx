// The second grammar of a question: typed, copied from the first, or opened from files.
import { signal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { counted, grouped } from "../format/numbers.ts";
import { LONGEST_SAVED } from "../share/work.ts";
import { LONGEST_TYPED } from "../sources/limits.ts";
import { editOther, options, setOptions, source } from "../store/state.ts";
import { FilePicker } from "../ui/FilePicker.tsx";
import { VERBATIM } from "../ui/fields.tsx";
import { Status } from "../ui/Status.tsx";
import { Failure } from "../worker/protocol.ts";
import { sessions } from "../worker/session.ts";
import { Task } from "../worker/task.ts";

const opening = new Task(sessions.files);
/** What the files were read as, until the grammar is changed. */
const report = signal("");

// A slow file must not replace what the user has typed since.
let known = options.peek().otherSource;
options.subscribe(({ otherSource }) => {
  if (otherSource === known) return;
  known = otherSource;
  opening.cancel();
  report.value = "";
});

function open(files: File[]): void {
  if (files.length === 0) return;
  opening.failure.value = undefined;
  opening.run("open", { files }, ({ source, title, notes }) => {
    // The other grammar is an option, so it is written to the history and the saved work at each change.
    if (source.length > LONGEST_SAVED) {
      const reason = `As rules it has more than ${grouped(LONGEST_SAVED)} characters, which only the first grammar may have.`;
      opening.failure.value = new Failure(reason);
      return;
    }
    known = source;
    setOptions({ otherSource: source });
    report.value = `Opened as ${title}. ${notes.join(" ")}`;
  });
}

/** Offered only while there is no other grammar, since nothing would undo them. */
function Starts() {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <div class="row">
      <button type="button" class="link" onClick={() => setOptions({ otherSource: source.peek() })}>
        Start from a copy of this grammar
      </button>
      <button type="button" class="link" onClick={() => picker.current?.click()}>
        Open a file
      </button>
      <FilePicker field={picker} open={open} />
    </div>
  );
}

export function OtherGrammar() {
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
        <textarea
          {...VERBATIM}
          aria-label="Other grammar"
          placeholder={'The other text, as rules:\nS = "abaab"'}
          rows={3}
          value={otherSource}
          onInput={(event) => editOther(event.currentTarget.value)}
        />
      )}
      {!otherSource && <Starts />}
      <Status task={opening} cancel={() => opening.cancel()} />
      {report.value && (
        <p class="hint" role="status">
          {report.value}
        </p>
      )}
    </div>
  );
}
