import { useSignal, useSignalEffect } from "@preact/signals";
import { snapshot } from "../../model/snapshot.ts";
import { encodeLink } from "./link.ts";

/** The fragment for the page's state: `undefined` until it is made, and `null` if that is too long. */
export function useLink(): string | null | undefined {
  const fragment = useSignal<string | null | undefined>(undefined);
  useSignalEffect(() => {
    let isWanted = true;
    encodeLink(snapshot()).then((made) => {
      if (isWanted) fragment.value = made ?? null;
    });
    return () => (isWanted = false);
  });
  return fragment.value;
}
