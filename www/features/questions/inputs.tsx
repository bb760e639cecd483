// The fields that questions share.

import type { Span } from "../../lib/selection.ts";
import type { Options } from "../../model/options.ts";
import { selected } from "../../model/pointed.ts";
import { base, ends, readSpan } from "../../model/positions.ts";
import { options, setOptions } from "../../model/state.ts";
import { CapitalsHint } from "../../ui/Capitals.tsx";
import { CheckedField, VERBATIM } from "../../ui/fields.tsx";
import { OtherGrammar, otherOf } from "../../ui/OtherGrammar.tsx";
import type { Pattern } from "./calls.ts";
import { takeSelection } from "./FindSelection.tsx";

/** A span as `readSpan` takes it. */
function written(span: Span): string {
  const [from, to] = ends(span);
  const record = from.record ? `${from.record}:` : "";
  if (span.end - span.start === 1n) return `${record}${from.number}`;
  return from.record === to.record ? `${record}${from.number}-${to.number}` : `${span.start + base.value}-${span.end}`;
}

/** A position or a range, written as for "Go to". */
export function SpanField({ label, span, onChange }: { label: string; span: Span; onChange: (span: Span) => void }) {
  const fault = (text: string) => {
    const read = readSpan(text);
    return typeof read === "string" ? read : undefined;
  };
  return (
    <CheckedField
      label={label}
      value={written(span)}
      fault={fault}
      onChange={(text) => onChange(readSpan(text) as Span)}
    />
  );
}

export function patternOf(options: Options): Pattern | null {
  const { patternKind, patternText, patternRule, patternStart: start, patternEnd: end, otherSource } = options;
  if (patternKind === "range") return { range: { start, end } };
  if (patternKind === "rule") return patternRule.trim() ? { rule: patternRule.trim() } : null;
  if (patternKind === "other") return otherOf(options) ? { source: otherSource } : null;
  return patternText ? { text: patternText } : null;
}

function TextOption({ option, label }: { option: "patternText" | "patternRule"; label: string }) {
  return (
    <label class="field">
      {label}
      <input
        {...VERBATIM}
        type="text"
        value={options.value[option]}
        onInput={(event) => setOptions({ [option]: event.currentTarget.value })}
      />
    </label>
  );
}

const SMALL_LETTERS = /[a-z]+/g;

function PatternLetters() {
  const { patternText } = options.value;
  const inCapitals = patternText.replace(SMALL_LETTERS, (letters) => letters.toUpperCase());
  return (
    <>
      <TextOption option="patternText" label="Letters" />
      {inCapitals !== patternText && (
        <CapitalsHint>
          <button type="button" class="link" onClick={() => setOptions({ patternText: inCapitals })}>
            Use capitals
          </button>
        </CapitalsHint>
      )}
    </>
  );
}

function PatternValue() {
  const { patternKind, patternStart, patternEnd } = options.value;
  if (patternKind === "other") return <OtherGrammar />;
  if (patternKind === "rule") return <TextOption option="patternRule" label="Name" />;
  if (patternKind !== "range") return <PatternLetters />;
  return (
    <SpanField
      label="Positions"
      span={{ start: patternStart, end: patternEnd }}
      onChange={({ start, end }) => setOptions({ patternStart: start, patternEnd: end })}
    />
  );
}

export function PatternFields() {
  return (
    <>
      <div class="row">
        <label class="field">
          Pattern
          <select
            value={options.value.patternKind}
            onChange={(event) => setOptions({ patternKind: event.currentTarget.value })}
          >
            <option value="text">a string</option>
            <option value="rule">a rule</option>
            <option value="range">a range</option>
            <option value="other">another SLP</option>
          </select>
        </label>
        {selected.description.value && (
          <button type="button" class="link" onClick={takeSelection}>
            Use the selection
          </button>
        )}
      </div>
      <PatternValue />
    </>
  );
}
