import { load, options } from "../../model/state.ts";

/** Makes a compressor's result the page's grammar. A lesson goes on. */
export function adopt(source: Parameters<typeof load>[0]): void {
  const { lesson, lessonStep } = options.peek();
  load(source, { lesson, lessonStep, centreTab: "tree" });
}
