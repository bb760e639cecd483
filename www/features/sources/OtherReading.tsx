// Some texts mean one thing as grammar text and another as a tool's output. One click changes between the two.

import { signal, untracked } from "@preact/signals";
import { Task } from "../../engine/task.ts";
import { reaction } from "../../lib/activity.ts";
import { LONGEST_SAVED } from "../../lib/limits.ts";
import { fits } from "../../lib/source.ts";
import { grammar, reader, reading } from "../../model/grammar.ts";
import { edit, source, view } from "../../model/state.ts";

const seeking = new Task(reader);
/** The other reading, with the text that it is of. */
const found = signal<{ of: string; title: string; source: string } | undefined>();

function seek(text: string): void {
  seeking.run("otherReading", text, (other) => (found.value = other ? { of: text, ...other } : undefined), {
    brief: true,
  });
}

/** A text with two readings always has an error, a warning, or a first line that chooses one. */
export const seekingOtherReading = reaction(() => {
  const text = source.value;
  if (!fits(text, LONGEST_SAVED)) return;
  const hasWarnings = grammar.value?.source === text && grammar.value.warnings.length > 0;
  if (reading.failure.value || hasWarnings || text.includes("# format:")) untracked(() => seek(text));
});

export function OtherReading() {
  const other = found.value;
  if (!other || other.of !== source.value) return null;
  const choose = () => {
    edit(other.source);
    view.value = null;
  };
  return (
    <p class="excerpt hint">
      <button type="button" class="link" onClick={choose}>
        Read it as {other.title}
      </button>
    </p>
  );
}
