// All of the user's work as one file, which another browser can take in, or this one after it was cleared.

import { LESSON_KEY, WORK_KEY } from "../../lib/storage.ts";

const FORMAT = "slp-playground work";

/** Entries by their keys, each exactly as it is stored, so that even a damaged one is kept. */
export type Stored = Record<string, string>;

const isWorkKey = (key: string) => key.startsWith(WORK_KEY) || key.startsWith(LESSON_KEY);

export function writeBackup(stored: Stored): string {
  const entries = Object.fromEntries(Object.entries(stored).filter(([key]) => isWorkKey(key)));
  return `${JSON.stringify({ format: FORMAT, version: 1, entries }, null, 1)}\n`;
}

function parsed(text: string): { format?: unknown; version?: unknown; entries?: unknown } | null {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error(text.includes(FORMAT) ? "it is damaged or cut short" : "it is not a download of “My work”");
  }
}

/** Throws an error whose message completes "It cannot be restored: …". */
export function readBackup(text: string): Stored {
  const backup = parsed(text);
  if (backup?.format !== FORMAT) throw new Error("it is not a download of “My work”");
  if (backup.version !== 1) throw new Error("it needs a newer release of SLP Playground");
  if (typeof backup.entries !== "object" || backup.entries === null) throw new Error("it is damaged");
  const entries = Object.entries(backup.entries);
  if (!entries.every(([key, value]) => isWorkKey(key) && typeof value === "string")) throw new Error("it is damaged");
  return Object.fromEntries(entries);
}

/**
 * What to store so that a backup joins the present work, none of which is replaced. A draft that has
 * changed since gets another name; a lesson that has been tried since keeps its present state.
 */
export function additions(backup: Stored, present: Stored, newName: () => string): Stored {
  const drafts = new Set(Object.entries(present).flatMap(([key, value]) => (key.startsWith(WORK_KEY) ? [value] : [])));
  const added: Stored = {};
  for (const [key, value] of Object.entries(backup)) {
    const isDraft = key.startsWith(WORK_KEY);
    if (isDraft && drafts.has(value)) continue;
    if (!(key in present)) added[key] = value;
    else if (isDraft) added[WORK_KEY + newName()] = value;
  }
  return added;
}
