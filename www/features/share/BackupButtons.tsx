import { useRef } from "preact/hooks";
import { download } from "../../lib/download.ts";
import { counted } from "../../lib/numbers.ts";
import { notify } from "../../model/notice.ts";
import { uniqueName } from "../../model/state.ts";
import { FilePicker } from "../../ui/FilePicker.tsx";
import { additions, readBackup, writeBackup } from "./backup.ts";
import { addStored, allStored, saveDraft } from "./work.ts";

/** Far more than any browser stores for one site. */
const LARGEST_BACKUP = 2 ** 27;

function downloadAll(): void {
  saveDraft();
  download("slp-playground-work.json", writeBackup(allStored()), "application/json");
}

async function restoreFrom(file: File): Promise<void> {
  try {
    if (file.size > LARGEST_BACKUP) throw new Error("it is too large to be a download of “My work”");
    const added = additions(readBackup(await file.text()), allStored(), uniqueName);
    const count = Object.keys(added).length;
    const refused = addStored(added);
    if (refused > 0) throw new Error(`the browser's storage took only ${count - refused} of its ${count} new entries`);
    notify(
      count > 0 ? `Restored ${counted(count, "item")} from ${file.name}.` : `All of ${file.name} is already here.`,
    );
  } catch (error) {
    notify(`${file.name} cannot be restored: ${(error as Error).message}.`, true);
  }
}

export function DownloadAll() {
  return (
    <button type="button" onClick={downloadAll}>
      Download all
    </button>
  );
}

export function RestoreWork() {
  const field = useRef<HTMLInputElement>(null);
  const restoreEach = async (files: File[]) => {
    for (const file of files) await restoreFrom(file);
  };
  return (
    <>
      <button type="button" onClick={() => field.current?.click()}>
        Restore my work…
      </button>
      <FilePicker field={field} open={restoreEach} />
    </>
  );
}
