// Under the editor: what was guessed in a morphism, and an offer to iterate one that was typed as a grammar.

import { reading } from "../../model/grammar.ts";
import { familyFacts, generating, showMember } from "../../model/origin.ts";
import { source } from "../../model/state.ts";

/** After so many steps the pattern of most morphisms shows, and their tree still fits on a screen. */
const FIRST_SIZE = 4n;

export function OfferMorphism() {
  const morphism = source.value;
  const seems = reading.failure.value?.mistakes.at(0)?.seems;
  if (seems !== "morphism" || typeof morphism !== "string") return null;
  const iterate = () => showMember({ family: "morphism", size: FIRST_SIZE, parameters: { morphism } });
  return (
    <p class="offers">
      <button type="button" onClick={iterate}>
        Iterate this morphism
      </button>
    </p>
  );
}

/** What was skipped or guessed in the parameters of the word that is shown. */
export function FamilyWarnings() {
  if (generating.failure.value) return null;
  return (
    <>
      {familyFacts.value?.warnings.map((warning, at) => (
        <p key={at} class="warning" role="status">
          {warning}
        </p>
      ))}
    </>
  );
}
