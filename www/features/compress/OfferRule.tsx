// Under the editor: a bare text is no grammar, but one click compresses it or makes it a rule.

import { buildOptions } from "../../model/build.ts";
import { reading } from "../../model/grammar.ts";
import { edit, setOptions, source } from "../../model/state.ts";
import { quoted } from "./source.ts";

/** One short line without the sign of a rule or a comment. */
const BARE_LINE = /^[^\n=>→⟶↦:#]{1,2000}$/u;

export function OfferRule() {
  const failure = reading.failure.value;
  if (!failure || typeof source.value !== "string") return null;
  const typed = source.value.trim();
  const isLine = BARE_LINE.test(typed);
  if (!isLine && failure.mistakes.at(0)?.seems !== "text") return null;
  return (
    <p class="offers">
      <button type="button" onClick={() => setOptions(buildOptions(typed))}>
        Compress this text
      </button>
      {isLine && (
        <button type="button" onClick={() => edit(`S = ${quoted(typed)}\n`)}>
          Make this text a rule
        </button>
      )}
    </p>
  );
}
