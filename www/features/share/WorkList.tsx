import { useSignal } from "@preact/signals";
import { download } from "../../lib/download.ts";
import { restore } from "../../model/snapshot.ts";
import { draft } from "../../model/state.ts";
import { DownloadAll, RestoreWork } from "./BackupButtons.tsx";
import { DownloadText } from "./DownloadText.tsx";
import { type Text, typedTexts } from "./texts.ts";
import { deleteWork, type Entry, entries, readWork, storedText, unsaved } from "./work.ts";
import "./share.css";

/** The first and the last rules, on one line. */
function firstAndLast(grammar: string): string {
  const text = grammar.length > 400 ? `${grammar.slice(0, 200)}\n${grammar.slice(-200)}` : grammar;
  const lines = text.split(/[\r\n]+/).filter((line) => /^\s*[^\s#]/.test(line));
  const shown = lines.length > 3 ? [lines[0], "…", lines.at(-1)] : lines;
  return shown.join("  ·  ") || text;
}

function preview({ label, content }: Text): string {
  if (typeof content !== "string") return "A large grammar";
  return label ? `${label}: ${firstAndLast(content)}` : firstAndLast(content);
}

/** One button for each typed text. They are named only where there are several. */
function Downloads({ texts }: { texts: Text[] }) {
  return texts.map((text) => (
    <DownloadText key={text.name} text={text} label={texts.length === 1 ? "Download" : undefined} />
  ));
}

function Row({ name, work, close }: Entry & { close: () => void }) {
  const isAsking = useSignal(false);
  const texts = work ? typedTexts(work) : [];
  const open = () => {
    // The draft that is being typed is already on the page, and may be ahead of its entry.
    const latest = name !== draft.peek() && (readWork(name) ?? work);
    if (latest) restore(latest);
    close();
  };
  return (
    <li class={texts.length > 1 ? "several" : undefined}>
      {work ? (
        <button type="button" class="menu-item" onClick={open}>
          {texts.map((text) => (
            <span key={text.name} class="cells">
              {preview(text)}{" "}
            </span>
          ))}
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
          <Downloads texts={texts} />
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
