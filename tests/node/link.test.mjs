// The format of links.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fragmentOf, packedFragment } from "../../scripts/links.mjs";
import { decodeLink, encodeLink, LinkError } from "../../www/features/share/link.ts";

const state = { source: 'S = "é\ud800 #%" T\nT = a^7' };

test("no cut or changed character is misread", async () => {
  const link = await encodeLink(state);
  for (let at = 0; at < link.length; at++) {
    await assert.rejects(decodeLink(link.slice(0, at)), LinkError);
    const changed = link.slice(0, at) + (link[at] === "Q" ? "g" : "Q") + link.slice(at + 1);
    const outcome = await decodeLink(changed).catch((error) => error);
    if (!(outcome instanceof LinkError)) assert.deepEqual(outcome, state);
  }
});

test("a link survives line wrapping and the punctuation after it", async () => {
  const link = await encodeLink(state);
  assert.deepEqual(await decodeLink(`${link.slice(0, 20)}%0D%0A%20${link.slice(20)}).`), state);
});

test("JSON that is not a state is refused", async () => {
  for (const json of ["", "null", "[]", '"S = a"', '{"source":1}', Buffer.from('{"source":"\xff"}', "latin1")]) {
    await assert.rejects(decodeLink(packedFragment(json)), /damaged/);
  }
});

test("the longest state that gets a link also opens", async () => {
  const sized = (bytes) => ({ source: "a".repeat(bytes - '{"source":""}'.length) });
  const longest = sized(2 ** 21);
  assert.equal((await decodeLink(await encodeLink(longest))).source.length, longest.source.length);
  assert.equal(await encodeLink(sized(2 ** 21 + 1)), undefined);
  await assert.rejects(decodeLink(fragmentOf(sized(2 ** 21 + 1))), /limit/);
});
