import type { ReadonlySignal } from "@preact/signals";
import { useSignal, useSignalEffect } from "@preact/signals";
import { linkTo } from "../../model/snapshot.ts";
import { encodeLink } from "./link.ts";
import { currentScreen } from "./screen.ts";

/**
 * The fragment for what is on the screen: `undefined` until it is made, and `null` if that is too long.
 * While `presents` holds, it is for what Present would show.
 */
export function useLink(presents?: ReadonlySignal<boolean>): string | null | undefined {
  const fragment = useSignal<string | null | undefined>(undefined);
  useSignalEffect(() => {
    let isWanted = true;
    encodeLink(linkTo(currentScreen(presents?.value))).then((made) => {
      if (isWanted) fragment.value = made ?? null;
    });
    return () => (isWanted = false);
  });
  return fragment.value;
}
