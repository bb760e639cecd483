// The turns in which the lanes follow a moving view.
import assert from "node:assert/strict";
import { test } from "node:test";
import { DELAYS } from "../../www/model/schedule.ts";
import { Turns } from "../../www/model/turns.ts";

/** Three followers. Each function that it gives says whose turn came during it. */
function threeLanes() {
  let due = [];
  let served = "";
  const turns = new Turns((then) => due.push(then));
  for (const name of "rsp") turns.join().subscribe(() => (served += name));
  const during = (action) => {
    served = "";
    action();
    return served;
  };
  const runFrame = () => {
    const callbacks = due;
    due = [];
    for (const callback of callbacks) callback();
  };
  return { move: (now) => during(() => turns.moved(now)), frame: () => during(runFrame) };
}

test("after a rest, all lanes follow a move at once", () => {
  const { move, frame } = threeLanes();
  for (const now of [0, DELAYS.rest]) {
    assert.equal(move(now).length, 3);
    assert.equal(frame(), "");
  }
});

test("while the view moves one lane follows after each pause, and all catch up with the last move", () => {
  const { move, frame } = threeLanes();
  move(0);
  const moving = [16, 32, 48, 64, 80].map((now) => frame() + move(now));
  assert.deepEqual(moving, ["r", "s", "p", "r", "s"]);
  assert.deepEqual([frame(), frame(), frame(), frame()], ["p", "r", "s", ""]);
});
