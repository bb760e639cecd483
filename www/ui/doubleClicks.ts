// A click may change its button, as Delete becomes "Delete for good", or bring another control under the pointer.
// The second click of a double click was never meant for that, so it is dropped, anywhere on the page.

import { activity } from "../lib/activity.ts";

/** Not every browser counts taps, so two are a double tap within so many milliseconds and pixels. */
const TAP_TIME = 350;
const TAP_DISTANCE = 24;

/** The button that took the last click that was let through, if one did, with what it said at the time. */
let pressed: { button: Element; words: string } | undefined;
/** A dropped click counts here too, so that a series of taps lasts until the finger rests. */
let lastClick: MouseEvent | undefined;
let isTouch = false;

const buttonOf = ({ target }: MouseEvent) => (target instanceof Element ? target.closest("button") : null);
const wordsOf = (button: Element) => button.getAttribute("aria-label") ?? button.textContent ?? "";

function isRepeated(event: MouseEvent, earlier: MouseEvent): boolean {
  const isSoon = event.timeStamp - earlier.timeStamp < TAP_TIME;
  const isNear = Math.hypot(event.clientX - earlier.clientX, event.clientY - earlier.clientY) < TAP_DISTANCE;
  return event.detail > 1 || (isTouch && isSoon && isNear);
}

/** Quick clicks on a button that stays the same all count, as on Zoom in. */
function isStray(event: MouseEvent): boolean {
  if (!pressed || !lastClick || !isRepeated(event, lastClick)) return false;
  const isSameAction = buttonOf(event) === pressed.button && wordsOf(pressed.button) === pressed.words;
  return !isSameAction;
}

function sift(event: MouseEvent): void {
  // A key or a script makes a click without a count.
  if (event.detail === 0) return;
  if (isStray(event)) {
    event.preventDefault();
    event.stopPropagation();
  } else if (event.type === "click") {
    const button = buttonOf(event);
    pressed = button ? { button, words: wordsOf(button) } : undefined;
  }
  if (event.type === "click") lastClick = event;
}

function notePointer({ pointerType }: PointerEvent): void {
  isTouch = pointerType === "touch";
}

export const droppingStrayClicks = activity(() => {
  const listeners = new AbortController();
  // They hear each event before its target does.
  const first = { capture: true, signal: listeners.signal };
  addEventListener("pointerdown", notePointer, first);
  for (const type of ["mousedown", "click", "dblclick"] as const) addEventListener(type, sift, first);
  return () => listeners.abort();
});
