// Saved work: one entry in the browser's storage for each draft. Only the page that began a draft
// writes its entry and only the user deletes one, so neither another grammar nor another tab harms it.

import { signal } from "@preact/signals";
import { listening } from "../../lib/activity.ts";
import { LONGEST_SAVED } from "../../lib/limits.ts";
import { grouped } from "../../lib/numbers.ts";
import { fits } from "../../lib/source.ts";
import { storage, WORK_KEY } from "../../lib/storage.ts";
import { notify } from "../../model/notice.ts";
import { isPreference, optionsWhere } from "../../model/options.ts";
import { prefer, preferences } from "../../model/preferences.ts";
import { isTooLong, optionsIn, type Snapshot, snapshot, type Unchecked } from "../../model/snapshot.ts";
import { draft, endDraft, typedIn } from "../../model/state.ts";
import { isOfLeftLesson } from "./lessons.ts";
import { currentScreen } from "./screen.ts";
import { textsIn } from "./texts.ts";

export type Work = Unchecked & {
  version: 1;
  /** In milliseconds since 1970. */
  saved: number;
};

export interface Entry {
  name: string;
  /** None if it is damaged or of a newer release. */
  work?: Work;
}

/** The drafts that storage did not take. They last until the tab closes. */
export const unsaved = new Map<string, Work>();
/** Changes whenever the entries do. */
const revision = signal(0);
const touch = () => (revision.value = revision.peek() + 1);
export const watchingStorage = listening(() => window, "storage", touch);

export function currentWork(): Work & Snapshot {
  return { version: 1, saved: Date.now(), typed: [...typedIn], ...snapshot() };
}

/**
 * The draft's entry. It holds no preferences, not even lent ones, which it would bring to later visits. Nor does it
 * hold a text that is neither typed nor shown, which would outlast the deleting of the entry that lists it.
 */
function draftWork(): Work {
  const work = currentWork();
  const screen = currentScreen();
  const options = optionsWhere(work.options, (option, name, value) => {
    if (isPreference(option)) return false;
    if (!option.typed || typedIn.has(name)) return true;
    return option.counts(screen) && !isTooLong(value);
  });
  return { ...work, options };
}

export function isWork(value: Partial<Work> | null | undefined): value is Work {
  const hasSource = typeof value?.source === "string" || value?.source instanceof Blob;
  return value?.version === 1 && hasSource && typeof value.saved === "number";
}

/** An entry as it is stored. */
export function storedText(name: string): string {
  return storage().getItem(WORK_KEY + name) ?? "";
}

function readStored(name: string): Work | undefined {
  try {
    const work = JSON.parse(storedText(name));
    return isWork(work) ? work : undefined;
  } catch {
    return undefined;
  }
}

export const readWork = (name: string): Work | undefined => unsaved.get(name) ?? readStored(name);

function storedKeys(): string[] {
  try {
    return Object.keys(storage()).filter((key) => key.startsWith(WORK_KEY));
  } catch {
    return [];
  }
}

/** Reads a signal, so that what shows them follows them. */
export function workNames(): string[] {
  revision.value;
  return [...new Set([...unsaved.keys(), ...storedKeys().map((key) => key.slice(WORK_KEY.length))])];
}

/** The latest first. */
export function entries(): Entry[] {
  return workNames()
    .map((name) => ({ name, work: readWork(name) }))
    .sort((a, b) => (b.work?.saved ?? 0) - (a.work?.saved ?? 0));
}

/** What a new visit opens on. The reader's preferences go before those that an earlier release saved with it. */
export function latestWork(): Work | undefined {
  const work = entries().find(({ work }) => work && !isOfLeftLesson(work))?.work;
  return work && { ...work, options: optionsWhere(optionsIn(work), (option) => !isPreference(option)) };
}

/** The first two releases kept most preferences only in saved work. Those not chosen since are taken from there. */
export function inheritPreferences(): void {
  const earlier = entries().find(({ work }) => work && !work.typed)?.work;
  if (earlier) prefer({ ...optionsIn(earlier), ...preferences() });
}

/** Stores as much of the work as can be stored, and says what is in the way of the rest. */
function store(name: string, work: Work): string | undefined {
  const tooLong = textsIn(work).filter(({ content }) => !fits(content, LONGEST_SAVED));
  if (tooLong.length === 0) return write(name, work);

  const names = tooLong.map((text) => text.name);
  const isRestTyped = [...typedIn].some((typed) => !names.includes(typed));
  if (isRestTyped && !names.includes("source")) {
    // A text that has grown too long keeps the copy that was saved last.
    const earlier = optionsIn(readStored(name) ?? { source: "" });
    const kept = Object.fromEntries(names.map((option) => [option, earlier[option]]));
    write(name, { ...work, options: { ...optionsIn(work), ...kept } });
  }
  return `the ${tooLong[0].noun} has more than ${grouped(LONGEST_SAVED)} characters`;
}

/** Writes an entry, or says why the browser refused. */
function write(name: string, work: Work): string | undefined {
  try {
    storage().setItem(WORK_KEY + name, JSON.stringify(work));
    return undefined;
  } catch (error) {
    const isFull = (error as Error).name === "QuotaExceededError";
    return isFull ? "the browser's storage is full" : "the browser allows this page no storage";
  }
}

/** Saves the page's state, if the user has typed in any of its texts. */
export function saveDraft(): void {
  const name = draft.peek();
  if (!name) return;
  const work = draftWork();
  const obstacle = store(name, work);
  if (obstacle && !unsaved.has(name)) {
    notify(`Your work is not saved: ${obstacle}. Download it from “My work” before you close this tab.`, true);
  }
  if (obstacle) unsaved.set(name, work);
  else unsaved.delete(name);
  touch();
}

export function deleteWork(name: string): void {
  if (draft.peek() === name) endDraft();
  unsaved.delete(name);
  if (storedKeys().includes(WORK_KEY + name)) storage().removeItem(WORK_KEY + name);
  touch();
}

/** Everything that this site has stored, by key, and the drafts that storage did not take. */
export function allStored(): Record<string, string> {
  const inMemory = Object.fromEntries([...unsaved].map(([name, work]) => [WORK_KEY + name, JSON.stringify(work)]));
  try {
    return { ...storage(), ...inMemory };
  } catch {
    return inMemory;
  }
}

/** Stores entries by their keys, and gives the number that storage refused. */
export function addStored(added: Record<string, string>): number {
  let refused = 0;
  for (const [key, text] of Object.entries(added)) {
    try {
      storage().setItem(key, text);
    } catch {
      refused += 1;
    }
  }
  touch();
  return refused;
}
