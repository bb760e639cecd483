// Follows the files that `slp-playground open` serves beside the page.
import type { Reading } from "../../../pkg/slp_playground.js";
import type { Stop } from "../../lib/activity.ts";
import { notify } from "../../model/notice.ts";
import { attempt, openFiles } from "./opening.ts";

interface Change {
  names: string[];
  choice: Reading;
}

async function fetchFile(name: string, index: number): Promise<File> {
  const response = await fetch(`followed/${index}`);
  if (!response.ok) throw new Error(`${name} is not there`);
  return new File([await response.blob()], name);
}

export function followFiles(): Stop {
  const changes = new EventSource("followed/changes");
  let latest: MessageEvent | undefined;
  let shown: File[] | undefined;

  changes.onmessage = async (event) => {
    latest = event;
    const { names, choice }: Change = JSON.parse(event.data);
    try {
      const files = await Promise.all(names.map(fetchFile));
      if (latest !== event) return;
      // A format that was chosen on the page holds for the file's next versions too.
      const last = attempt.peek();
      openFiles(files, last && last.files === shown ? last.choice : choice);
      shown = files;
    } catch (error) {
      if (latest === event) notify(`${(error as Error).message}. It will open when it changes again.`, true);
    }
  };
  changes.onerror = () => {
    if (latest) notify("The command has stopped, so the file is no longer followed.", true);
    latest = undefined;
  };
  return () => changes.close();
}
