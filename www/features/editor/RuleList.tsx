// A grammar that is held as numbers. Only the lines in view are ever printed.

import { computed, signal, useSignalEffect } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Query } from "../../engine/query.ts";
import { Task } from "../../engine/task.ts";
import { following } from "../../lib/activity.ts";
import { grammar } from "../../model/grammar.ts";
import { hovered, selected } from "../../model/pointed.ts";
import { sessions } from "../../model/sessions.ts";
import { load, options, source } from "../../model/state.ts";
import { Status } from "../../ui/Status.tsx";
import { useActive } from "../../ui/useActive.ts";
import { hoverAt, isInStep, selectAt } from "./pointer.ts";
import "./rule-list.css";

/** Browsers cap an element's height, so past this many pixels the scroll bar moves several rules a pixel. */
const TALLEST = 5_000_000;

const size = computed(() => (isInStep.value ? (grammar.value?.size ?? 0) : 0));
/** The number of the top rule in view, from 0, and how many fit. */
const top = signal(0);
const fitting = signal(1);
const lastTop = computed(() => Math.max(0, size.value - fitting.value));

const printing = new Query(
  sessions.reader,
  "lines",
  () => (size.value ? { first: Math.min(top.value, lastTop.value), count: fitting.value + 1 } : null),
  () => null,
);
const writing = new Task(sessions.files);
const yielding = following(source, () => writing.cancel());

const placeOf = (rule: number) => ({ line: rule + 1, column: 1 });

function ruleOf({ description }: typeof selected): number | undefined {
  return description.value?.target.type === "range" ? undefined : description.value?.node?.rule.rule;
}

/** The rule that a key leads to from another. */
function ruleAfter(key: string, rule: number): number | undefined {
  const steps: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -fitting.peek(),
    PageDown: fitting.peek(),
    Home: -size.peek(),
    End: size.peek(),
  };
  return key in steps ? Math.max(0, Math.min(size.peek() - 1, rule + steps[key])) : undefined;
}

function makeText(): void {
  writing.run("print", source.peek(), (text) => load(text, options.peek()));
}

function Lines() {
  const { first = 0, lines = [] } = printing.answer.value ?? {};
  return (
    <div class="lines">
      {lines.map((line, at) => {
        const rule = first + at;
        const isSelected = rule === ruleOf(selected);
        return (
          // biome-ignore lint/a11y: the list has the focus and takes the keys.
          <div
            key={rule}
            id={`rule-${rule}`}
            role="option"
            aria-selected={isSelected}
            class={isSelected ? "line-selected" : rule === ruleOf(hovered) ? "line-hovered" : undefined}
            onClick={() => selectAt(placeOf(rule))}
            onMouseEnter={() => hoverAt(placeOf(rule))}
          >
            {line}
          </div>
        );
      })}
    </div>
  );
}

export function RuleList() {
  const list = useRef<HTMLDivElement>(null);
  const element = () => list.current as HTMLDivElement;
  const range = () => Math.max(1, element().scrollHeight - element().clientHeight);
  /** Where the list last scrolled itself to. A pixel may be several rules, so `top` is more exact. */
  const placed = useRef(-1);
  useActive(printing, yielding);

  const follow = () => {
    if (element().scrollTop !== placed.current)
      top.value = Math.round((element().scrollTop / range()) * lastTop.peek());
  };
  const reveal = (rule: number) => {
    if (rule >= top.peek() && rule < top.peek() + fitting.peek()) return;
    top.value = Math.max(0, Math.min(lastTop.peek(), rule - Math.floor(fitting.peek() / 2)));
    element().scrollTop = (top.peek() / Math.max(1, lastTop.peek())) * range();
    placed.current = element().scrollTop;
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const rule = ruleAfter(event.key, ruleOf(selected) ?? top.peek() - 1);
    if (rule === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    selectAt(placeOf(rule));
  };

  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => {
      const lineHeight = Number.parseFloat(getComputedStyle(element()).lineHeight);
      fitting.value = Math.max(1, Math.floor(element().clientHeight / lineHeight));
    });
    observer.observe(element());
    top.value = 0;
    return () => observer.disconnect();
  }, []);
  useSignalEffect(() => {
    const rule = ruleOf(selected);
    if (rule !== undefined) reveal(rule);
  });

  const active = ruleOf(selected);
  const isPrinted = active !== undefined && active >= top.value && active <= top.value + fitting.value;
  return (
    <>
      <p class="excerpt hint">
        This grammar is large, so it is kept as numbers.{" "}
        <button type="button" class="link" onClick={makeText}>
          Make it text
        </button>
      </p>
      <Status task={writing} cancel={() => writing.cancel()} />
      <div
        ref={list}
        class="rule-list"
        role="listbox"
        aria-label="Rules"
        aria-activedescendant={isPrinted ? `rule-${active}` : undefined}
        tabIndex={0}
        onScroll={follow}
        onKeyDown={onKeyDown}
        onMouseLeave={() => hoverAt(null)}
      >
        <Lines />
        <div style={{ height: `min(${size.value}lh, ${TALLEST}px)` }} />
      </div>
    </>
  );
}
