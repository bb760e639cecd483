import { useSignal } from "@preact/signals";
import { useId } from "preact/hooks";
import { readInteger } from "../lib/numbers.ts";
import type { Options } from "../model/options.ts";
import { options, setOptions } from "../model/state.ts";

export type OptionOf<Type> = { [Key in keyof Options]: Options[Key] extends Type ? Key : never }[keyof Options];

/** A checkbox for an option. */
export function Switch({ option, label, title }: { option: OptionOf<boolean>; label: string; title?: string }) {
  return (
    <label class="field" title={title}>
      <input
        type="checkbox"
        checked={options.value[option]}
        onChange={(event) => setOptions({ [option]: event.currentTarget.checked })}
      />
      {label}
    </label>
  );
}

interface IntegerProps {
  label: string;
  value: bigint;
  onChange: (value: bigint) => void;
  least?: bigint;
}

/** Why a field's text is not taken. While it is shown, the style sheet withdraws the answers beside it. */
export function Refusal({ id, reason }: { id?: string; reason: string | undefined }) {
  if (!reason) return null;
  return (
    <span id={id} class="refusal problem" role="alert">
      {reason}
    </span>
  );
}

function refusalOf(text: string, least: bigint): string | undefined {
  const number = readInteger(text);
  if (number === undefined) return `Write a whole number from ${least}, such as 12 or 10^20.`;
  if (number < least) return `The least is ${least}.`;
  return number < 2n ** 120n ? undefined : "That is too large: it must be below 2^120, about 1.3 × 10³⁶.";
}

/** An integer of any size, which may be written as 10^20. The arrow keys step it. */
export function IntegerField({ label, value, onChange, least = 0n }: IntegerProps) {
  const draft = useSignal<string | undefined>(undefined);
  const refusal = draft.value === undefined ? undefined : refusalOf(draft.value, least);
  const refusalId = useId();
  const onKeyDown = (event: KeyboardEvent) => {
    const next = { ArrowUp: value + 1n, ArrowDown: value - 1n }[event.key];
    if (next === undefined || next < least) return;
    event.preventDefault();
    draft.value = undefined;
    onChange(next);
  };
  return (
    <>
      <label class="field">
        {label}
        <input
          type="text"
          class="integer"
          inputMode="numeric"
          value={draft.value ?? String(value)}
          aria-invalid={Boolean(refusal)}
          aria-describedby={refusal && refusalId}
          title={`A whole number from ${least}, such as 12 or 10^20`}
          onKeyDown={onKeyDown}
          onBlur={() => (draft.value = undefined)}
          onInput={({ currentTarget }) => {
            draft.value = currentTarget.value;
            const number = readInteger(currentTarget.value);
            if (number !== undefined && !refusalOf(currentTarget.value, least)) onChange(number);
          }}
        />
      </label>
      <Refusal id={refusalId} reason={refusal} />
    </>
  );
}

export function IntegerOption({ option, label }: { option: OptionOf<bigint>; label: string }) {
  return (
    <IntegerField label={label} value={options.value[option]} onChange={(value) => setOptions({ [option]: value })} />
  );
}

/** For a field whose text the browser must not correct. */
export const VERBATIM = { spellcheck: false, autocomplete: "off", autocapitalize: "off" } as const;
