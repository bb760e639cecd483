// Any link is refused with a `LinkError`, or gives a sound state that survives another link unchanged.
import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
import { declareFeatureOptions } from "../../www/app/options.ts";
import { decodeLink, encodeLink, LinkError } from "../../www/features/share/link.ts";
import { DEFAULT_OPTIONS } from "../../www/model/options.ts";
import { restore, snapshot } from "../../www/model/snapshot.ts";
import { options, selection, view } from "../../www/model/state.ts";

declareFeatureOptions();

/** An input is a whole fragment or the JSON in one, so that mutations reach past the checksum too. */
function fragmentOf(data) {
  return data.includes("{") ? `#v1.${deflateSync(data).toString("base64url")}.end` : data.toString();
}

function assertSound() {
  for (const [name, value] of Object.entries(options.value)) assert.equal(typeof value, typeof DEFAULT_OPTIONS[name]);
  for (const value of [options, view, selection].flatMap((part) => Object.values(part.value ?? {}))) {
    if (typeof value === "number") assert(Number.isFinite(value));
    if (typeof value === "bigint") assert(value >= 0n && value < 2n ** 120n);
  }
  if (view.value) assert(view.value.offset >= 0 && view.value.offset < 1 && view.value.across > 0);
  if (selection.value) assert(selection.value.start < selection.value.end);
}

export async function fuzz(data) {
  const opened = await decodeLink(fragmentOf(data)).catch((error) => assert(error instanceof LinkError, error));
  if (!opened) return;
  restore(opened);
  assertSound();
  const before = snapshot();
  assert.equal(before.source, opened.source);
  const again = await encodeLink(before);
  if (!again) return;
  restore(await decodeLink(again));
  assert.deepEqual(snapshot(), before);
}
