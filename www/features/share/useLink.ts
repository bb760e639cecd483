import type { ReadonlySignal } from "@preact/signals";
import { useSignal, useSignalEffect } from "@preact/signals";
import type { Snapshot } from "../../model/snapshot.ts";
import { snapshot } from "../../model/snapshot.ts";
import { encodeLink } from "./link.ts";

/**
 * The fragment for the page's state: `undefined` until it is made, and `null` if that is too long.
 * `change` has options that the link holds in place of the page's.
 */
export function useLink(change?: ReadonlySignal<Partial<Snapshot["options"]>>): string | null | undefined {
  const fragment = useSignal<string | null | undefined>(undefined);
  useSignalEffect(() => {
    let isWanted = true;
    const state = snapshot();
    encodeLink({ ...state, options: { ...state.options, ...change?.value } }).then((made) => {
      if (isWanted) fragment.value = made ?? null;
    });
    return () => (isWanted = false);
  });
  return fragment.value;
}
