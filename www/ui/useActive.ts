import { useLayoutEffect } from "preact/hooks";
import type { Activity } from "../lib/activity.ts";
import { together } from "../lib/activity.ts";

/** Runs activities, such as queries and offers, for as long as the component is mounted. */
export function useActive(...activities: Activity[]): void {
  useLayoutEffect(() => together(...activities).start(), activities);
}
