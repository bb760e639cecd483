import { signal } from "@preact/signals";

/** A message at the foot of the picture, until it is dismissed or replaced. Present leaves out its `advice`. */
export const notice = signal<{ text: string; advice?: string; isError: boolean } | undefined>();

export function notify(text: string, isError = false): void {
  notice.value = { text, isError };
}
