// What the "From text" panel shows. Lessons set it too.
import { signal } from "@preact/signals";

export type Stepped = "repair" | "lz78" | "lz77";

export const isOpen = signal(false);
export const text = signal("how much wood would a woodchuck chuck");
export const stepped = signal<Stepped>("repair");
/** How many rounds or factors are done. */
export const stepsDone = signal(0);
