import { together } from "../lib/activity.ts";
import { program, readingSource } from "./grammar.ts";
import { trackingLanes } from "./lanes.ts";
import { describingPointed } from "./pointed.ts";
import { keepingSchedule } from "./schedule.ts";
import { source } from "./state.ts";
import { showsAll, visible } from "./view.ts";

/** What goes on for as long as the page is open, whichever features it has. */
export const model = together(
  readingSource,
  keepingSchedule({ source, program, viewed: () => (showsAll.value ? null : visible.value) }),
  trackingLanes,
  describingPointed,
);
