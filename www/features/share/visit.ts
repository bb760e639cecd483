// Decides what a visit opens on, and then keeps the saved work, the history and the address in step.

import { computed, effect, untracked } from "@preact/signals";
import type { Stop } from "../../lib/activity.ts";
import { isEmbedded } from "../../lib/embed.ts";
import { toJson } from "../../lib/json.ts";
import type { Source } from "../../lib/source.ts";
import { notify } from "../../model/notice.ts";
import type { Options } from "../../model/options.ts";
import { wait } from "../../model/schedule.ts";
import { linkTo, restore, type Unchecked } from "../../model/snapshot.ts";
import { beforeReplace, draft, load, options, selection, source, view } from "../../model/state.ts";
import { beginEntry, cancelNewEntry, recordEntry, recordedWork } from "./history.ts";
import { noteLeavingLessons } from "./lessons.ts";
import { decodeLink, encodeLink } from "./link.ts";
import { currentScreen } from "./screen.ts";
import { latestWork, saveDraft, unsaved } from "./work.ts";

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

/** Writes the link to the address, and goes on trying while the browser refuses. */
async function catchUp(): Promise<void> {
  const mine = turn;
  const fragment = await encodeLink(linkTo(currentScreen()));
  if (mine !== turn) return;
  isFleeting = false;
  isBehind = !recordEntry(fragment ?? "");
  if (isBehind) stopWaiting = wait("refusal", catchUp);
}

function settle(): void {
  saveDraft();
  catchUp();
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
  cancelNewEntry();
  const recorded = recordedWork();
  let work: Unchecked | undefined = recorded.work;
  let problem = recorded.loss;
  if (!isEmbedded) saveDraft();
  isBehind = false;
  if (!work && !problem && location.hash) {
    try {
      work = await decodeLink(location.hash);
    } catch (error) {
      problem = (error as Error).message;
    }
  }
  if (mine !== turn) return;
  // What cannot be opened leaves the page as it is, unless that is still empty.
  const isRefused = !work && problem !== undefined;
  if (!isRefused || !source.peek()) show(work ?? latestWork());
  if (problem) notify(problem, true);
  if (isRefused || isEmbedded) return;
  const isRecorded = recordEntry(location.hash);
  // The link that was opened may hold more than the screen shows, and the address must not pass that on.
  if (!isRecorded || location.hash) fallBehind();
}

function keepInStep(): void {
  let isWatching = false;
  for (const part of [source, options, view, selection]) part.subscribe(() => isWatching && fallBehind());
  // A pane or an answer that comes or goes changes the link that is in the address, or is being made for it.
  const layout = computed(() => toJson({ ...currentScreen(), values: null }));
  layout.subscribe(() => isWatching && (location.hash || isBehind) && fallBehind());
  isWatching = true;
  // The entry learns a draft's name at once, so that a reload finds even the last key press.
  effect(() => {
    if (draft.value) untracked(() => recordEntry(""));
  });
  beforeReplace.add(leave);
  noteLeavingLessons();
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
