import { signal } from "@preact/signals";

interface Notice {
  /** What it is about. Present leaves it out where its caption says so already. */
  title?: string;
  text: string;
  /** What to try with a control, which Present leaves out. */
  advice?: string;
  isError: boolean;
}

/** A message at the foot of the picture, until it is dismissed or replaced. */
export const notice = signal<Notice | undefined>();

export function notify(text: string, isError = false): void {
  notice.value = { text, isError };
}
