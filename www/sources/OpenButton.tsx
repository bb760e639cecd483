import { useEffect, useRef } from "preact/hooks";
import { notify } from "../store/notice.ts";
import { load, source } from "../store/state.ts";
import { Status } from "../ui/Status.tsx";
import { sessions } from "../worker/session.ts";
import { Task } from "../worker/task.ts";

const opening = new Task(sessions.files);
// A file that is slow to open must not replace what the user has typed since.
source.subscribe(() => opening.cancel());

export async function openFiles(files: File[]): Promise<void> {
  if (files.length === 0) return;
  const names = files.map(({ name }) => name).join(" and ");
  await opening.run("open", { files }, ({ source, title, encoding, notes }) => {
    load(source);
    notify([`Opened ${names}: ${title}${encoding ? `, ${encoding}` : ""}.`, ...notes].join(" "));
  });
  const failure = opening.failure.peek();
  if (!failure) return;
  opening.cancel();
  notify(`Could not open ${names}: ${failure.message}`, true);
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.toggle("dropping", event.type === "dragover");
  if (event.type === "drop") openFiles([...event.dataTransfer.files]);
}

export function OpenButton() {
  const picker = useRef<HTMLInputElement>(null);
  useEffect(() => {
    for (const type of ["dragover", "dragleave", "drop"] as const) document.addEventListener(type, onDrag);
  }, []);
  return (
    <>
      <button
        type="button"
        title="A grammar, a text, FASTA or a compressor's output. You can also drop it on the page."
        onClick={() => picker.current?.click()}
      >
        Open
      </button>
      <input
        type="file"
        ref={picker}
        multiple
        hidden
        onChange={({ currentTarget }) => {
          openFiles([...(currentTarget.files ?? [])]);
          // Otherwise the same file could not be picked again.
          currentTarget.value = "";
        }}
      />
      <Status task={opening} cancel={() => opening.cancel()} />
    </>
  );
}
