import { resultSettings } from "../../kinds/options.ts";
import { load, options } from "../../model/state.ts";

/** Makes a compressor's result the page's grammar. What is asked of the results stays, and a lesson goes on. */
export function adopt(source: Parameters<typeof load>[0]): void {
  const { lesson, lessonStep } = options.peek();
  load(source, { ...resultSettings(options.peek()), lesson, lessonStep, centreTab: "tree" });
}
