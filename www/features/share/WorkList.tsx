import { useSignal } from "@preact/signals";
import { download } from "../../lib/download.ts";
import type { Source } from "../../lib/source.ts";
import type { Options } from "../../model/options.ts";
import { restore } from "../../model/snapshot.ts";
import { draft } from "../../model/state.ts";
import { DownloadAll, RestoreWork } from "./BackupButtons.tsx";
import { DownloadGrammar } from "./DownloadGrammar.tsx";
import { deleteWork, type Entry, entries, readWork, storedText, unsaved, type Work } from "./work.ts";
import "./share.css";

/** The first and the last rules, on one line. */
function preview(source: Source): string {
  if (typeof source !== "string") return "A large grammar";
  const text = source.length > 400 ? `${source.slice(0, 200)}\n${source.slice(-200)}` : source;
  const lines = text.split(/[\r\n]+/).filter((line) => /^\s*[^\s#]/.test(line));
  const shown = lines.length > 3 ? [lines[0], "…", lines.at(-1)] : lines;
  return shown.join("  ·  ") || text;
}

/** The text that was being compressed, or else the grammar. */
function typedIn(work: Work): Source {
  const { building, buildText } = (work.options ?? {}) as Partial<Options>;
  return building && typeof buildText === "string" ? `From text: ${buildText}` : work.source;
}

function Row({ name, work, close }: Entry & { close: () => void }) {
  const isAsking = useSignal(false);
  const open = () => {
    // The draft that is being typed is already on the page, and may be ahead of its entry.
    const latest = name !== draft.peek() && (readWork(name) ?? work);
    if (latest) restore(latest);
    close();
  };
  return (
    <li>
      {work ? (
        <button type="button" class="menu-item" onClick={open}>
          <span class="cells">{preview(typedIn(work))}</span>{" "}
          <span class="hint">
            {new Date(work.saved).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" })}
            {name === draft.value && ", open now"}
            {unsaved.has(name) && <strong>, not saved: in this tab only</strong>}
          </span>
        </button>
      ) : (
        <p class="hint">This entry is damaged, or needs a newer release.</p>
      )}
      <span class="buttons">
        {work ? (
          <DownloadGrammar source={work.source} label="Download" />
        ) : (
          <button type="button" onClick={() => download("saved-work.json", storedText(name))}>
            Download
          </button>
        )}
        <button
          type="button"
          onClick={() => {
            if (isAsking.value) deleteWork(name);
            else isAsking.value = true;
          }}
          onBlur={() => (isAsking.value = false)}
        >
          {isAsking.value ? "Delete for good" : "Delete"}
        </button>
      </span>
    </li>
  );
}

export function WorkList({ close }: { close: () => void }) {
  return (
    <div class="work">
      <p class="hint">
        What you type is kept in this browser, whatever else you open. A browser may clear it: Safari does after seven
        days without a visit. Download it to keep it, and restore it here or under Share.
      </p>
      <p class="buttons">
        <DownloadAll />
        <RestoreWork />
      </p>
      <ul aria-label="My work">
        {entries().map((entry) => (
          <Row key={entry.name} {...entry} close={close} />
        ))}
      </ul>
    </div>
  );
}
