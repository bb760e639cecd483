// Under the editor: a bare text is no grammar, but one click makes it a rule.

import { reading } from "../../model/grammar.ts";
import { edit, source } from "../../model/state.ts";
import { quoted } from "./source.ts";

/** One short line without the sign of a rule or a comment. */
const BARE_TEXT = /^[^\n=>→⟶↦:#]{1,2000}$/u;

export function OfferRule() {
  if (!reading.failure.value || typeof source.value !== "string") return null;
  const typed = source.value.trim();
  if (!BARE_TEXT.test(typed)) return null;
  return (
    <p>
      <button type="button" onClick={() => edit(`S = ${quoted(typed)}\n`)}>
        Make this text a rule
      </button>
    </p>
  );
}
