// What files were read as, or why they could not be, with the means to overrule that.
import { signal, useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { FileChoices, Reading } from "../../../pkg/slp_playground.js";
import { Task } from "../../engine/task.ts";
import { grouped } from "../../lib/numbers.ts";
import { grammar } from "../../model/grammar.ts";
import { records } from "../../model/positions.ts";
import { sessions } from "../../model/sessions.ts";
import { Status } from "../../ui/Status.tsx";
import { type Attempt, dismiss, openFiles, opening } from "./opening.ts";
import "./sources.css";

const listing = new Task(sessions.reader);
const choices = signal<FileChoices | undefined>();

function Overrule({ files, choice, opened }: Attempt) {
  useEffect(() => {
    if (!choices.peek()) listing.run("fileChoices", undefined, (all) => (choices.value = all));
  }, []);
  if (!choices.value) return <Status task={listing} />;
  const { formats, encodings } = choices.value;
  const field = (label: string, key: keyof Reading, values: { id: string; title: string }[]) => (
    <label class="field">
      {label}
      <select
        value={choice[key] ?? ""}
        disabled={opened?.[key] === null && !choice[key]}
        onChange={(event) => openFiles(files, { ...choice, [key]: event.currentTarget.value || undefined })}
      >
        <option value="">automatic</option>
        {values.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <>
      {field("Format", "format", formats)}
      {field(
        "Encoding",
        "encoding",
        encodings.map((id) => ({ id, title: id })),
      )}
    </>
  );
}

export function Report(attempt: Attempt) {
  const { files, choice, opened } = attempt;
  const failure = opening.failure.value;
  const overruled = useSignal<File[] | undefined>(undefined);
  const names = <bdi>{files.length > 2 ? `${files.length} files` : files.map(({ name }) => name).join(" and ")}</bdi>;
  const recordCount = opened && grammar.value?.source === opened.source ? records.value.length : 0;
  const overrules = failure || choice.format || choice.encoding || overruled.value === files;
  return (
    <div class={failure ? "notice opened problem" : "notice opened"}>
      {failure ? (
        <p role="alert">
          Could not open {names}: {failure.message}
        </p>
      ) : (
        <p role="status">
          {opened ? "Opened" : "Opening"} {names}
          {opened && ` as ${opened.title}${opened.encoding ? `, ${opened.encoding}` : ""}.`}
          {recordCount > 1 && ` It has ${grouped(recordCount)} records.`}
        </p>
      )}
      {opened && opened.notes.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, by keyboard too
        <ul class="notes" aria-label="Warnings" tabIndex={0}>
          {opened.notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      {!failure && <Status task={opening} />}
      <div class="row">
        {failure && files.length === 1 && choice.format !== "bytes" && (
          <button type="button" onClick={() => openFiles(files, { format: "bytes" })}>
            Read it as bytes
          </button>
        )}
        {overrules ? (
          <Overrule {...attempt} />
        ) : (
          <button type="button" onClick={() => (overruled.value = files)}>
            Read it differently
          </button>
        )}
        <button type="button" onClick={dismiss}>
          {opened || failure ? "Dismiss" : "Cancel"}
        </button>
      </div>
    </div>
  );
}
