// "From text": it takes the picture's place while it is open.
import { batch, useComputed } from "@preact/signals";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { Task } from "../../engine/task.ts";
import { LONGEST_TEXT, LONGEST_TYPED } from "../../lib/limits.ts";
import { brief, counted } from "../../lib/numbers.ts";
import { isOpen, stepsDone, text } from "../../model/fromText.ts";
import { grammar, textLength } from "../../model/grammar.ts";
import { sessions } from "../../model/sessions.ts";
import { options } from "../../model/state.ts";
import { Cells } from "../../ui/Cells.tsx";
import { Status } from "../../ui/Status.tsx";
import { Comparison } from "./Comparison.tsx";
import { Stepper } from "./Stepper.tsx";
import "./compress.css";

const expanding = new Task(sessions.files);
const opener = () => document.getElementById("from-text");

function setText(next: string): void {
  batch(() => {
    expanding.cancel();
    [text.value, stepsDone.value] = [next, 0];
  });
}

function close(): void {
  isOpen.value = false;
  opener()?.focus();
}

function letterCount(text: string): number {
  let count = text.length;
  for (const _ of text.matchAll(/[\u{10000}-\u{10ffff}]/gu)) count--;
  return count;
}

function TextField() {
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    if (document.activeElement !== opener()) return;
    field.current?.focus();
    field.current?.select();
  }, []);
  if (text.value.length > LONGEST_TYPED) {
    return (
      <p class="long-text">
        <Cells text={[...text.value.slice(0, 120)].slice(0, 60).join("")} />…{" "}
        <button type="button" onClick={() => setText("")}>
          Clear
        </button>
      </p>
    );
  }
  return (
    <textarea
      ref={field}
      aria-label="Text to compress"
      placeholder="Type or paste a text."
      rows={2}
      spellcheck={false}
      value={text.value}
      onInput={(event) => setText(event.currentTarget.value)}
      onPaste={(event) => {
        const pasted = event.clipboardData?.getData("text/plain") ?? "";
        if (pasted.length <= LONGEST_TYPED) return;
        event.preventDefault();
        const { value, selectionStart, selectionEnd } = event.currentTarget;
        setText(value.slice(0, selectionStart) + pasted + value.slice(selectionEnd));
      }}
    />
  );
}

function TakeText() {
  useEffect(() => () => expanding.cancel(), []);
  const source = grammar.value?.source;
  if (!source || textLength.value > LONGEST_TEXT) return null;
  return (
    <button type="button" class="link" onClick={() => expanding.run("expand", source, setText)}>
      Take the current grammar's text
    </button>
  );
}

export function Panel() {
  const length = letterCount(text.value);
  // A lesson talks about the steps, and leaves less room to show them.
  const isInLesson = useComputed(() => options.value.lesson !== "").value;
  const stepper = <Stepper text={text.value} length={length} />;
  return (
    <section class="from-text" aria-labelledby="from-text-title" onKeyDown={({ key }) => key === "Escape" && close()}>
      <div class="pane-head">
        <h2 id="from-text-title">A grammar from a text</h2>
        <button type="button" onClick={close}>
          Close
        </button>
      </div>
      <div class="body">
        <TextField />
        <p class="row hint">
          {counted(length, "letter")}
          <TakeText />
        </p>
        <Status task={expanding} cancel={() => expanding.cancel()} />
        {length > LONGEST_TEXT && (
          <p class="problem" role="alert">
            The text is past the limit of {brief(LONGEST_TEXT)} letters.
          </p>
        )}
        {length > 0 && length <= LONGEST_TEXT && (
          <>
            {isInLesson && stepper}
            <Comparison text={text.value} close={close} />
            {!isInLesson && stepper}
          </>
        )}
      </div>
    </section>
  );
}
