import { following } from "../lib/activity.ts";
import { notice } from "../model/notice.ts";
import { selection } from "../model/state.ts";
import { Slot } from "../ui/slots.tsx";
import { useActive } from "../ui/useActive.ts";

/** What has been said gives way once the user picks something in the picture. An error stays. */
const givingWay = following(selection, (selected) => {
  if (selected && !notice.peek()?.isError) notice.value = undefined;
});

function Notice() {
  if (!notice.value) return null;
  const { title, text, advice, isError } = notice.value;
  return (
    <div class={isError ? "notice problem" : "notice"} role={isError ? "alert" : "status"}>
      <p>{[title && `${title}.`, text, advice].filter(Boolean).join(" ")}</p>
      <button type="button" class="dismiss" aria-label="Dismiss" onClick={() => (notice.value = undefined)}>
        ×
      </button>
    </div>
  );
}

/** They take the place of the line under the picture. */
export function Notices() {
  useActive(givingWay);
  return (
    <div class="notices">
      <Slot name="notices" />
      <Notice />
    </div>
  );
}
