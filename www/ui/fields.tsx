import { useSignal } from "@preact/signals";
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

/** An integer of any size, which may be written as 10^20. The arrow keys step it. */
export function IntegerField({ label, value, onChange, least = 0n }: IntegerProps) {
  const draft = useSignal<string | undefined>(undefined);
  const read = (text: string) => {
    const number = readInteger(text);
    return number !== undefined && number >= least && number < 2n ** 120n ? number : undefined;
  };
  const isInvalid = draft.value !== undefined && read(draft.value) === undefined;
  const onKeyDown = (event: KeyboardEvent) => {
    const next = { ArrowUp: value + 1n, ArrowDown: value - 1n }[event.key];
    if (next === undefined || next < least) return;
    event.preventDefault();
    draft.value = undefined;
    onChange(next);
  };
  return (
    <label class="field">
      {label}
      <input
        type="text"
        class="integer"
        inputMode="numeric"
        value={draft.value ?? String(value)}
        aria-invalid={isInvalid}
        title={`A whole number from ${least}, such as 12 or 10^20`}
        onKeyDown={onKeyDown}
        onBlur={() => (draft.value = undefined)}
        onInput={({ currentTarget }) => {
          draft.value = currentTarget.value;
          const number = read(currentTarget.value);
          if (number !== undefined) onChange(number);
        }}
      />
    </label>
  );
}

export function IntegerOption({ option, label }: { option: OptionOf<bigint>; label: string }) {
  return (
    <IntegerField label={label} value={options.value[option]} onChange={(value) => setOptions({ [option]: value })} />
  );
}

/** For a field whose text the browser must not correct. */
export const VERBATIM = { spellcheck: false, autocomplete: "off", autocapitalize: "off" } as const;
