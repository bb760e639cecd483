// Every method of the package, whatever it is given, answers or refuses. None traps.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { Slp } from "slp-playground";

const TEXT = "abaababa";
const make = () => Slp.parse(`S = "${TEXT}"`);

const methodsOf = (holder) =>
  Object.entries(Object.getOwnPropertyDescriptors(holder))
    .filter(([name, { value }]) => typeof value === "function" && !/^(__|constructor$|free$)/.test(name))
    .map(([name]) => name);

function oddValues(slp) {
  const freed = make();
  freed.free();
  const numbers = [0, 3, -1, 0.5, Number.NaN, 2 ** 32, 2 ** 60, -1n, 2n ** 127n, 2n ** 128n - 1n, 2n ** 200n];
  const others = [undefined, null, true, "", "a", "\ud800", Symbol(), () => {}, [], [null], [{}], {}, slp, freed];
  const names = ["start", "end", "limit", "root", "gap", "minArm", "minLength", "unknown"];
  return { plain: [...numbers, ...others], options: names.flatMap((name) => numbers.map((n) => ({ [name]: n }))) };
}

async function survives(holder, name, slp) {
  const { plain, options } = oddValues(slp);
  const pairs = plain.flatMap((first) => plain.map((second) => [first, second]));
  const withOptions = options.flatMap((last) => [[last], ["a", last], [1, 2, last]]);
  for (const args of [...pairs, ...withOptions]) {
    try {
      await holder[name](...args);
    } catch (error) {
      assert(error instanceof Error && error.kind, `${name}(${inspect(args)}) crashed: ${error}`);
    }
  }
  assert.equal(slp.extract(), TEXT);
  // This throws if a failed call left the object borrowed.
  slp.free();
}

for (const name of methodsOf(Slp.prototype)) {
  test(`slp.${name} survives any arguments`, () => {
    const slp = make();
    return survives(slp, name, slp);
  });
}

for (const name of methodsOf(Slp)) test(`Slp.${name} survives any arguments`, () => survives(Slp, name, make()));

test("a freed object throws, and harms no other", () => {
  const [freed, kept] = [make(), make()];
  freed.free();
  for (const use of [() => freed.length, () => freed.extract()]) {
    assert.throws(use, (error) => error instanceof Error && !(error instanceof WebAssembly.RuntimeError));
  }
  assert.equal(kept.extract(), TEXT);
});
