import { openPasted } from "./opening.ts";

/** Offers to open what was pasted into the editor as something other than a grammar. */
export function ReadPasted({ pasted }: { pasted?: string }) {
  if (pasted === undefined) return null;
  return (
    <p class="excerpt hint">
      Not a grammar?{" "}
      <button type="button" class="link" onClick={() => openPasted(pasted)}>
        Read it as a text or a sequence
      </button>
    </p>
  );
}
