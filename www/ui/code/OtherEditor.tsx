// The editor of the second grammar, kept in step with its option in both directions.
import { history } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { Transaction } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import { computed, signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Task } from "../../engine/task.ts";
import type { Stop } from "../../lib/activity.ts";
import type { Problem } from "../../model/calls/grammar.ts";
import { sessions } from "../../model/sessions.ts";
import { editOption, options } from "../../model/state.ts";
import { basics, offsetsOf } from "./basics.ts";

const otherSource = computed(() => options.value.otherSource);
const checking = new Task(sessions.files);
const problems = signal<Problem[]>([]);

function underline(view: EditorView, found: Problem[]): void {
  problems.value = found;
  const diagnostics = found.flatMap(({ place, ...problem }) => {
    const offsets = offsetsOf(view.state.doc, place);
    return offsets ? { ...offsets, ...problem } : [];
  });
  view.dispatch(setDiagnostics(view.state, diagnostics));
}

function mount(parent: HTMLElement): Stop {
  let held = otherSource.peek();
  const reportChanges = EditorView.updateListener.of(({ docChanged, state, transactions }) => {
    if (!docChanged || transactions.some((it) => it.annotation(Transaction.remote))) return;
    held = state.doc.toString();
    editOption("otherSource", held);
  });
  // A file that is dropped here would also be opened in place of the first grammar.
  const leaveFiles = EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) });
  const example = 'The other text, as rules:\nS = "abaab"';
  const extensions = [basics("Other grammar", example), lineNumbers(), history(), reportChanges, leaveFiles];
  const view = new EditorView({ parent, doc: held, extensions });

  const stopFollowing = otherSource.subscribe((text) => {
    if (text !== held) {
      held = text;
      const changes = { from: 0, to: view.state.doc.length, insert: text };
      view.dispatch({ changes, annotations: Transaction.remote.of(true) });
    }
    checking.run("problemsOf", text, (found) => underline(view, found), { brief: true });
  });
  return () => {
    stopFollowing();
    checking.cancel();
    problems.value = [];
    view.destroy();
  };
}

/** An error is told by the question that needs the grammar. A warning would go unsaid, so it is listed here. */
export function OtherEditor() {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => mount(host.current as HTMLElement), []);
  const warnings = problems.value.filter(({ severity }) => severity === "warning");
  return (
    <>
      <div class="code other" ref={host} />
      {warnings.slice(0, 3).map(({ place, message }, at) => (
        <p key={at} class="hint">
          Line {place.line}: {message}
        </p>
      ))}
    </>
  );
}
