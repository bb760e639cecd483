// What the lessons' exercises say to right and wrong answers.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { Slp } from "slp-playground";
import { Explorer } from "../../pkg/slp_playground.js";
import { measure } from "../../www/features/lessons/calls.ts";
import { firstMissed, objection, settingsOf } from "../../www/features/lessons/judging.ts";

const folder = new URL("../../www/features/lessons/tours/", import.meta.url);
const files = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder))));
const lessons = files.map((file) => file.default);

/** Answers other than the lessons' own solutions, with what is said to each. */
const ANSWERS = {
  "What an SLP is": {
    "S = '<b>'": "derives <b>, not",
    "S = banana": "takes 8 rules",
    "A = an\nB = A A\nS = b B a": "Right.",
  },
  "Exponential compression": { "S = a^1024": "The length is 1,024", "A = b^8\nB = A^5\nC = B^5\nS = C^5": "Right." },
  "How RePair builds one": { 5: "already stopped", 3: "larger", 9: "smaller", 4: "Right." },
  "Runs and squares": { "S = abababab": "period 2", "S = uxyzxyzxyzx": "Right." },
  "Palindromes, gaps and hairpins": { "S = 'GATTCCGTTTTGCCTTAG'": "reversed and complemented" },
  "Square-free words": {
    "S = abacabac": "root has length 4",
    "S = abacabdefghi": "9 different",
    "S = abacabcbabca": "Right.",
  },
  "Why the boundary is enough": { 1000: "More lie", 1999: "whole text", 2001: "only 999", "2,000": "Right." },
  "Building with Sequitur and LZ77": {
    "S = a^12": "two different",
    "S = (abc)^4": "into 4 phrases",
    "S = x^11 y": "Right.",
  },
  "How small can a grammar be?": {
    "S = aaba": "derives aaba, not",
    "A = aab\nS = A a A a a b a": "rules, RePair has 9",
    "A = aa\nB = ba\nC = A B\nS = C C a B": "you beat RePair",
    "A = ba\nB = a A\nC = a B\nS = C C B": "Right.",
  },
  "One letter of 10²⁰": { 1: "past the end", 8: "subtract", 9: "which child", 4: "Right." },
  "Many runs in one family": { 2001: "too far", "1,999": "Right." },
};

function replyTo(answer, { exercise, options }) {
  const { question, goals, success } = exercise;
  const settings = settingsOf({ options: { ...options, ...exercise.options } });
  const measured = (source, names) => {
    const slp = Slp.parse(source);
    return measure({ slp, explorer: new Explorer(slp) }, { names, settings, part: question?.part });
  };
  if (question) {
    const [{ value }] = measured(question.grammar, [question.measure]);
    return objection(question, answer, BigInt(value)) ?? `Right. ${success}`;
  }
  const values = measured(
    answer,
    goals.map((goal) => goal.measure),
  );
  const missed = firstMissed(goals, values);
  if (missed < 0) return `Right. ${success}`;
  return goals[missed].otherwise.replaceAll("{value}", values[missed].value.toLocaleString("en"));
}

for (const [title, answers] of Object.entries(ANSWERS)) {
  test(`the exercise of “${title}” replies to each answer`, () => {
    const lesson = lessons.find((it) => it.title === title);
    for (const [answer, words] of Object.entries(answers)) {
      const reply = replyTo(answer, lesson);
      assert(reply.includes(words), `${answer}: ${reply}`);
    }
  });
}

test("a goal or a question takes any measure of the table, and compares a fraction exactly", () => {
  const slp = Slp.parse("S = aaababbbaa");
  const settings = settingsOf({});
  const ids = Slp.measures().map(({ id }) => id);
  const values = measure({ slp }, { names: ids, settings }).map(({ value }) => value);
  assert.deepEqual(
    values,
    ids.map((id) => slp.measure(id)),
  );

  const [delta] = measure({ slp }, { names: ["delta"], settings });
  const meets = (goal) => firstMissed([goal], [delta]) < 0;
  const goals = [{ is: "8/3" }, { is: 2 }, { atLeast: 2, atMost: 3 }, { atMost: 2 }, { atLeast: 3 }];
  assert.deepEqual(goals.map(meets), [true, false, true, false, false]);
  assert.equal(objection({}, "16 / 6", delta.value), undefined);
  assert.match(objection({}, "3", delta.value), /smaller/);
  assert.match(objection({}, "5/2", delta.value), /larger/);
  for (const typed of ["8/0", "8/", "8/3/1", "x"]) assert.match(objection({}, typed, delta.value), /a fraction/);
});

test("no lesson writes a position as a bare number, which would be wrong for a reader who counts from 0", () => {
  const bare = /\d[–-]\d|\b(positions?|letter|number) \(?\d/;
  const stringsIn = (value) => (typeof value === "object" ? Object.values(value).flatMap(stringsIn) : [String(value)]);
  for (const { steps, exercise } of lessons) {
    const { hint, success, goals = [], question = {} } = exercise;
    const said = [...steps, exercise].map(({ text, advice }) => [text, advice]);
    const replies = [hint, success, goals.map(({ otherwise }) => otherwise), question.mistakes, question.otherwise];
    for (const prose of stringsIn([said, replies])) assert.doesNotMatch(prose.replace(/\{.*?\}/g, ""), bare);
  }
});
