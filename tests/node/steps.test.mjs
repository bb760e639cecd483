// The order in which a clicker goes through a lesson, its stepper and a family.
import assert from "node:assert/strict";
import { test } from "node:test";
import { signal } from "@preact/signals";
import { moveOf, speaking, steps } from "../../www/model/steps.ts";

/** Offers `count` steps for as long as the test runs and `isOn` holds. */
function offer(context, scope, count, isOn = () => true) {
  const at = signal(1);
  const stepping = () => ({
    scope,
    place: `${scope} ${at.value}`,
    next: at.value < count ? () => at.value++ : undefined,
    previous: at.value > 1 ? () => at.value-- : undefined,
  });
  context.after(steps.offer(() => (isOn() ? stepping() : undefined)).start());
  return at;
}

/** The places that are spoken of, pressing one key until it does nothing. */
function walk(way) {
  const places = [];
  for (let move = moveOf(way); move; move = moveOf(way)) {
    move();
    places.push(speaking.value.place);
  }
  return places;
}

test("a lesson speaks before the stepper that it opens, and goes on after it", (context) => {
  const lesson = offer(context, "lesson", 3);
  const stepper = offer(context, "stepper", 2, () => lesson.value === 2);
  assert.deepEqual(walk("next"), ["lesson 2", "stepper 1", "stepper 2", "lesson 3"]);
  moveOf("previous")();
  assert.equal(speaking.value.place, "lesson 2");
  moveOf("next")();
  assert.equal(stepper.value, 2);
  assert.deepEqual(walk("previous"), ["stepper 1", "lesson 2", "lesson 1"]);
});

test("past a stepper's end, the family grows", (context) => {
  const size = offer(context, "family", 2);
  offer(context, "stepper", 2, () => size.value === 1);
  assert.deepEqual(walk("next"), ["stepper 2", "family 2"]);
});

test("with nothing on offer, no key moves", () => assert.equal(moveOf("next"), undefined));

test("a family's sizes end on both sides", (context) => {
  offer(context, "family", 3);
  assert.equal(moveOf("previous"), undefined);
  assert.deepEqual(walk("next"), ["family 2", "family 3"]);
  assert.deepEqual(walk("previous"), ["family 2", "family 1"]);
});

test("a stepper goes only as far as its lesson's step lets it", (context) => {
  const frame = offer(context, "stepper", 9);
  const starts = [3, 4, 7];
  const step = signal(0);
  const show = (index) => () => {
    step.value = index;
    frame.value = starts[index];
  };
  const lesson = () => ({
    scope: "lesson",
    place: `lesson ${step.value + 1}`,
    next: step.value < 2 ? show(step.value + 1) : undefined,
    previous: step.value > 0 ? show(step.value - 1) : undefined,
    stops: { next: frame.value + 1 >= starts[step.value + 1], previous: frame.value <= starts[step.value] },
  });
  show(0)();
  context.after(steps.offer(lesson).start());
  const stepper = (...frames) => frames.map((at) => `stepper ${at}`);
  assert.deepEqual(walk("next"), ["lesson 2", ...stepper(4, 5, 6), "lesson 3", ...stepper(7, 8, 9)]);
  assert.deepEqual(walk("previous"), [...stepper(8, 7), "lesson 3", "lesson 2", "lesson 1"]);
});
