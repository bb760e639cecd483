// The field that selects a position, a range or a record, with a list of what the text so far may mean.

import { useComputed, useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { LONG } from "../../lib/numbers.ts";
import { textLength } from "../../model/grammar.ts";
import { readSpan, records } from "../../model/positions.ts";
import { selection } from "../../model/state.ts";
import { approach } from "../../model/view.ts";
import { VERBATIM } from "../../ui/fields.tsx";
import { NO_SUGGESTIONS, type Suggestion, suggestionsFor } from "./suggestions.ts";

const LIST = "go-to-list";
const optionId = (at: number) => `${LIST}-${at}`;

interface OptionProps extends Suggestion {
  id: string;
  isActive: boolean;
  choose: (text: string) => void;
}

function Option({ id, isActive, choose, text, tag, label, hint }: OptionProps) {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isActive) element.current?.scrollIntoView({ block: "nearest" });
  }, [isActive]);
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the field keeps the focus, and takes the keys
    <div ref={element} id={id} role="option" tabIndex={-1} aria-selected={isActive} onClick={() => choose(text)}>
      {tag && <span class="hint">{tag} </span>}
      <bdi>{label}</bdi> <bdi class="hint">{hint}</bdi>
    </div>
  );
}

export function GoTo() {
  const typed = useSignal("");
  const problem = useSignal("");
  const isOpen = useSignal(false);
  /** The suggestion that the arrow keys have reached. */
  const reached = useSignal<number | undefined>(undefined);
  const suggestions = useComputed(() => (isOpen.value ? suggestionsFor(typed.value) : NO_SUGGESTIONS));
  const { items, summary, takesFirst } = suggestions.value;
  const active = reached.value ?? (takesFirst ? 0 : -1);

  const setOpen = (opens: boolean) => {
    isOpen.value = opens;
    reached.value = undefined;
    problem.value = "";
  };
  const go = (text: string) => {
    const span = readSpan(text);
    setOpen(false);
    typed.value = text;
    if (typeof span === "string") problem.value = span;
    else {
      selection.value = { type: "range", ...span };
      approach(span);
    }
  };
  const onSubmit = (event: SubmitEvent) => {
    event.preventDefault();
    // Enter may come before the list is drawn, or after it was closed.
    const { items, takesFirst } = suggestionsFor(typed.value);
    go(items[reached.value ?? (takesFirst ? 0 : -1)]?.text ?? typed.value);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "Escape") setOpen(false);
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    if (!isOpen.value) setOpen(true);
    const count = suggestions.value.items.length;
    const next = event.key === "ArrowDown" ? active + 1 : Math.max(active, 0) - 1;
    if (count > 0) reached.value = (next + count) % count;
  };

  const isListed = items.length > 0;
  const maySuggest = records.value.length > 1 || textLength.value >= LONG;
  const combobox = {
    role: "combobox",
    "aria-autocomplete": "list",
    "aria-expanded": isListed,
    "aria-controls": isListed ? LIST : undefined,
    "aria-activedescendant": active in items ? optionId(active) : undefined,
  } as const;
  return (
    <form class="go-to" onSubmit={onSubmit}>
      <input
        type="text"
        id="go-to"
        {...VERBATIM}
        {...(maySuggest && combobox)}
        aria-label="Go to position"
        aria-invalid={problem.value !== ""}
        placeholder="Go to…"
        title="120, 10^20-1, 12.5%, a range such as 4-8, a record, or record:120"
        enterkeyhint="go"
        value={typed.value}
        onInput={(event) => {
          typed.value = event.currentTarget.value;
          setOpen(true);
        }}
        onKeyDown={onKeyDown}
        onFocus={() => setOpen(true)}
        onClick={() => setOpen(true)}
        onBlur={() => setOpen(false)}
      />
      {maySuggest && (
        <p class="spoken" aria-live="polite">
          {summary}
        </p>
      )}
      {isListed && (
        // biome-ignore lint/a11y/noStaticElementInteractions: a press must leave the focus in the field
        <div class="go-to-popup" onMouseDown={(event) => event.preventDefault()}>
          <div id={LIST} role="listbox" aria-label="Places" tabIndex={-1}>
            {items.map((item, at) => (
              <Option key={at} id={optionId(at)} isActive={at === active} choose={go} {...item} />
            ))}
          </div>
          {summary && <p class="hint">{summary}</p>}
        </div>
      )}
      {problem.value && (
        <div class="go-to-popup">
          <p class="problem" role="alert">
            {problem.value}
          </p>
        </div>
      )}
    </form>
  );
}
