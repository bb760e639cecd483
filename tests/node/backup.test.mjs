// The file that holds all of "My work".
import assert from "node:assert/strict";
import { test } from "node:test";
import { additions, readBackup, writeBackup } from "../../www/features/share/backup.ts";

const DRAFT = "slp-playground.work.a";
const LESSON = "slp-playground.lesson.repair";
const work = { [DRAFT]: '{"version":1,"source":"S = é"}', "slp-playground.work.b": "{damaged", [LESSON]: "{}" };

test("a backup holds every entry as it is stored, and no setting", () => {
  assert.deepEqual(readBackup(writeBackup({ ...work, "slp-playground.theme": "dark", other: "site" })), work);
});

test("a file that is no backup is refused with the cause", () => {
  const whole = writeBackup(work);
  for (const [text, cause] of [
    ["S = ab", /not a download/],
    ["null", /not a download/],
    [whole.slice(0, -20), /cut short/],
    [whole.replace('"version": 1', '"version": 2'), /newer release/],
    [whole.replace(DRAFT, "another.site"), /damaged/],
    [whole.replace('"{}"', "7"), /damaged/],
  ]) {
    assert.throws(() => readBackup(text), cause);
  }
});

test("restoring replaces nothing and repeats nothing", () => {
  const newName = () => "new";
  assert.deepEqual(additions(work, {}, newName), work);
  assert.deepEqual(additions(work, work, newName), {});

  const changed = { ...work, [DRAFT]: "later", [LESSON]: "later" };
  const added = additions(work, changed, newName);
  assert.deepEqual(added, { "slp-playground.work.new": work[DRAFT] });
  assert.deepEqual(additions(work, { ...changed, ...added }, newName), {});
});
