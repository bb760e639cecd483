// Decides what a visit opens on, and then keeps the saved work, the history and the address in step.

import { effect, untracked } from "@preact/signals";
import type { Stop } from "../../lib/activity.ts";
import { isEmbedded } from "../../lib/embed.ts";
import type { Source } from "../../lib/source.ts";
import { notify } from "../../model/notice.ts";
import type { Options } from "../../model/options.ts";
import { wait } from "../../model/schedule.ts";
import { restore, snapshot, type Unchecked } from "../../model/snapshot.ts";
import { beforeReplace, draft, load, options, selection, source, view } from "../../model/state.ts";
import { beginEntry, recordEntry, recordedWork } from "./history.ts";
import { decodeLink, encodeLink } from "./link.ts";
import { entries, saveDraft, unsaved } from "./work.ts";

/** What a first visit shows. */
let welcome: { source: string; options?: Partial<Options> };

/** Counts changes and moves in the history, so that work begun before one can tell. */
let turn = 0;
let stopWaiting: Stop | undefined;
/** Whether the address is behind the page. */
let isBehind = false;
/** Whether the grammar came a moment ago, as when a slider makes one after another. */
let isFleeting = false;
/** Whether the history is changing the page, and not the other way round. */
let isFollowing = false;
/** Whether the browser is fetching what replaces this page. */
let isLeaving = false;

function nextTurn(): number {
  stopWaiting?.();
  return ++turn;
}

async function settle(): Promise<void> {
  const mine = turn;
  saveDraft();
  const fragment = await encodeLink(snapshot());
  if (mine !== turn) return;
  recordEntry(fragment ?? "");
  isBehind = isFleeting = false;
}

function fallBehind(): void {
  nextTurn();
  isBehind = true;
  if (!isLeaving) stopWaiting = wait("saving", settle);
}

/** A reload forgets what its entry held if the address changes while it is under way. */
function holdAddress(): void {
  isLeaving = true;
  if (isBehind) nextTurn();
  wait("leaving", () => {
    isLeaving = false;
    if (isBehind) fallBehind();
  });
}

/** Writes what can be written at once. No address is better than an outdated one. */
function flush(): void {
  if (!isBehind) return;
  saveDraft();
  recordEntry("");
}

function leave(next: Source): void {
  saveDraft();
  if (isFollowing || (!draft.peek() && (isFleeting || next === source.peek()))) return;
  recordEntry(isBehind ? "" : location.hash);
  beginEntry();
  isFleeting = true;
  queueMicrotask(() => recordEntry(""));
}

function show(work: Unchecked | undefined): void {
  isFollowing = true;
  if (work) restore(work);
  else load(welcome.source, welcome.options);
  isFollowing = isFleeting = false;
}

/** Shows what the current entry of the history stands for: its own state, its link, or the latest work. */
async function follow(): Promise<void> {
  const mine = nextTurn();
  const recorded = recordedWork();
  let found: Unchecked | string | undefined;
  if (!isEmbedded) saveDraft();
  isBehind = false;
  if (recorded === "too long") found = "The grammar that was here was too large to keep. Open its file again.";
  else if (recorded) found = recorded;
  else if (location.hash) found = await decodeLink(location.hash).catch((error: Error) => error.message);
  if (mine !== turn) return;
  if (typeof found === "object") show(found);
  else if (!found || !source.peek()) show(entries()[0]?.work);
  if (typeof found === "string") notify(found, true);
  else if (!isEmbedded) recordEntry(location.hash);
}

function keepInStep(): void {
  let isWatching = false;
  for (const part of [source, options, view, selection]) part.subscribe(() => isWatching && fallBehind());
  isWatching = true;
  // The entry learns a draft's name at once, so that a reload finds even the last key press.
  effect(() => {
    if (draft.value) untracked(() => recordEntry(""));
  });
  beforeReplace.add(leave);
  addEventListener("pagehide", flush);
  document.addEventListener("visibilitychange", () => isBehind && saveDraft());
  addEventListener("beforeunload", (event) => {
    holdAddress();
    if (isBehind) saveDraft();
    if (unsaved.size > 0) event.preventDefault();
  });
}

/** Puts the first grammar in the model. */
export async function arrive(first: typeof welcome): Promise<void> {
  welcome = first;
  await follow();
  addEventListener("popstate", follow);
  if (!isEmbedded) keepInStep();
}
