// On a small screen one pane at a time lies by the picture, as a sheet.

import { computed } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { following, listening, together } from "../lib/activity.ts";
import { aside, hasSheets, openSheet, paneTitle, shownPanes, sidePanes } from "../model/panes.ts";
import { selection, setOptions } from "../model/state.ts";

const suggested = computed(() => (aside.value ? "results" : shownPanes.all.value.at(-1)?.at(0)));

export function SheetBar() {
  const bar = useRef<HTMLDivElement>(null);
  // The style sheet decides when there are sheets, by giving their bar a size.
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => (hasSheets.value = contentRect.width > 0));
    observer.observe(bar.current as HTMLElement);
    return () => observer.disconnect();
  }, []);
  // What is picked in the picture is explained at once. What is picked in a sheet leaves that open.
  useEffect(() => {
    let isInPicture = false;
    const note = ({ target }: Event) => (isInPicture = Boolean((target as Element).closest?.(".centre")));
    const explain = (selected: unknown) => {
      const isShown = hasSheets.peek() && openSheet.peek() !== "none";
      if (selected && isInPicture && isShown && sidePanes.peek().includes("selection"))
        setOptions({ sheet: "selection" });
    };
    return together(
      listening(() => document, "pointerdown", note),
      listening(() => document, "keydown", note),
      following(selection, explain),
      following(suggested, (sheet) => sheet && setOptions({ sheet })),
    ).start();
  }, []);
  return (
    <div class="sheet-bar" ref={bar}>
      {sidePanes.value.map((sheet) => (
        <button
          type="button"
          key={sheet}
          aria-expanded={sheet === openSheet.value}
          onClick={() => setOptions({ sheet: sheet === openSheet.value ? "none" : sheet })}
        >
          {paneTitle(sheet)}
        </button>
      ))}
    </div>
  );
}
