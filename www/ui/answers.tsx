// The parts that answers are said in.
import { batch } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { Excerpt, Selection, Span } from "../lib/selection.ts";
import { spanText } from "../model/positions.ts";
import { selection, setOptions } from "../model/state.ts";
import { reveal } from "../model/view.ts";
import { Cells } from "./Cells.tsx";
import { Num, Positions } from "./Num.tsx";

/** Selects something and brings it into view, in the tree. */
export function showSelected(target: Selection): void {
  batch(() => {
    selection.value = target;
    setOptions({ centreTab: "tree" });
    reveal(target);
  });
}

export function goTo({ start, end }: Span): void {
  showSelected({ type: "range", start, end });
}

/** The figure that answers a question. */
export function Headline({ value, noun, children }: { value: bigint; noun: string; children?: ComponentChildren }) {
  return (
    <p class="total">
      <strong>
        <Num value={value} />
      </strong>{" "}
      {value === 1n ? noun : `${noun}s`} {children}
    </p>
  );
}

export function Letters({ text }: { text: Excerpt }) {
  return (
    <p class="letters">
      <Cells text={text} />
    </p>
  );
}

export function Place({ span }: { span: Span }) {
  const show = () => {
    goTo(span);
    // On a phone the picture is far above the answer.
    document.querySelector(".pane.centre")?.scrollIntoView({ block: "nearest" });
  };
  return (
    <>
      <Positions span={span} />{" "}
      <span class="show">
        (
        <button type="button" class="link" aria-label={`Show ${spanText(span)}`} onClick={show}>
          show
        </button>
        )
      </span>
    </>
  );
}
