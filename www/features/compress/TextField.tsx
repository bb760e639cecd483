import { useLayoutEffect, useRef } from "preact/hooks";
import { LONGEST_TEXT, LONGEST_TYPED } from "../../lib/limits.ts";
import { grammar, textLength } from "../../model/grammar.ts";
import { whyOutdated } from "../../model/outdated.ts";
import { Cells } from "../../ui/Cells.tsx";
import { expanding, setText, text, typeText } from "./text.ts";

function change(next: string): void {
  expanding.cancel();
  typeText(next);
}

/** Keeps a long paste out of the field, which would be slow to lay it out. */
function onPaste(event: ClipboardEvent & { currentTarget: HTMLTextAreaElement }): void {
  const pasted = event.clipboardData?.getData("text/plain") ?? "";
  if (pasted.length <= LONGEST_TYPED) return;
  event.preventDefault();
  const { value, selectionStart, selectionEnd } = event.currentTarget;
  change(value.slice(0, selectionStart) + pasted + value.slice(selectionEnd));
}

export function TextField() {
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    if (document.activeElement?.id === "from-text") {
      field.current?.focus();
      field.current?.select();
    }
    return () => expanding.cancel();
  }, []);
  if (text.value.length > LONGEST_TYPED) {
    const beginning = [...text.value.slice(0, 80)].slice(0, 40).join("");
    return (
      <p class="long-text">
        <Cells text={beginning} />…{" "}
        <button type="button" onClick={() => change("")}>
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
      rows={1}
      spellcheck={false}
      value={text.value}
      onInput={(event) => change(event.currentTarget.value)}
      onPaste={onPaste}
    />
  );
}

export function TakeText() {
  const source = grammar.value?.source;
  if (!source || whyOutdated.value || textLength.value > LONGEST_TEXT) return null;
  return (
    <button
      type="button"
      class="link"
      onClick={() => expanding.run("expand", source, (whole) => whole && setText(whole))}
    >
      Take the grammar's text
    </button>
  );
}
