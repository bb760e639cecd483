import { type Signal, useSignal } from "@preact/signals";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { LENGTH_LIMIT } from "../lib/limits.ts";
import { readInteger } from "../lib/numbers.ts";
import type { Options } from "../model/options.ts";
import { options, setOptions } from "../model/state.ts";

export type OptionOf<Type> = { [Key in keyof Options]: Options[Key] extends Type ? Key : never }[keyof Options];

interface CheckboxProps {
  label: string;
  title?: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}

function Checkbox({ label, title, isOn, onChange }: CheckboxProps) {
  return (
    <label class="field" title={title}>
      <input type="checkbox" checked={isOn} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

/** A checkbox for a signal. */
export function Choice({ label, on }: { label: string; on: Signal<boolean> }) {
  return <Checkbox label={label} isOn={on.value} onChange={(isOn) => (on.value = isOn)} />;
}

/** A checkbox for an option. */
export function Switch({ option, label, title }: { option: OptionOf<boolean>; label: string; title?: string }) {
  const onChange = (isOn: boolean) => setOptions({ [option]: isOn });
  return <Checkbox label={label} title={title} isOn={options.value[option]} onChange={onChange} />;
}

/** For a field whose text the browser must not correct. */
export const VERBATIM = { spellcheck: false, autocomplete: "off", autocapitalize: "off" } as const;

/** Why a field's text is not taken. While it is shown, the style sheet withdraws the answers beside it. */
function Refusal({ id, reason }: { id?: string; reason: string | undefined }) {
  if (!reason) return null;
  return (
    <span id={id} class="refusal problem" role="alert">
      {reason}
    </span>
  );
}

interface CheckedProps {
  label: string;
  value: string;
  /** What is wrong with a text, if anything. */
  fault: (text: string) => string | undefined;
  /** Gets only texts that are right. */
  onChange: (text: string) => void;
  /** Is told whenever the text becomes wrong, or right again. */
  onRefusal?: (isRefused: boolean) => void;
  /** A wrong text stays when the field is left, and so does one from a link. Outside a form, `value` otherwise comes back. */
  keepsWrong?: boolean;
  /** The text that a key puts in the field, if it is such a key. */
  textForKey?: (key: string) => string | undefined;
  attributes?: { class?: string; inputMode?: "numeric"; title?: string; placeholder?: string };
}

/**
 * A text that takes effect whenever it is right, and is shown with the reason while it is wrong.
 * A form is not submitted meanwhile, since it would act on the last text that was right.
 */
export function CheckedField(props: CheckedProps) {
  const { label, value, fault, onChange, onRefusal, keepsWrong, textForKey, attributes } = props;
  const input = useRef<HTMLInputElement>(null);
  const draft = useSignal<string | undefined>(undefined);
  const text = draft.value ?? value;
  const problem = keepsWrong || draft.value !== undefined ? fault(text) : undefined;
  const problemId = useId();
  useLayoutEffect(() => {
    input.current?.setCustomValidity(problem ?? "");
    onRefusal?.(Boolean(problem));
  }, [problem]);
  // A value from elsewhere, such as a slider, replaces a wrong text.
  useLayoutEffect(() => {
    if (document.activeElement !== input.current) draft.value = undefined;
  }, [value]);
  const onBlur = () => {
    const stays = problem && (keepsWrong || input.current?.form);
    if (!stays) draft.value = undefined;
  };
  // The reason is under the field already, so the browser need not show it.
  const onInvalid = (event: Event) => {
    event.preventDefault();
    input.current?.focus();
  };
  const onInput = (typed: string) => {
    draft.value = typed;
    if (!fault(typed)) onChange(typed);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const next = textForKey?.(event.key);
    if (next === undefined || fault(next)) return;
    event.preventDefault();
    draft.value = undefined;
    onChange(next);
  };
  return (
    <>
      <label class={keepsWrong ? "field checked" : "field"}>
        {label}
        <input
          ref={input}
          type="text"
          {...VERBATIM}
          {...attributes}
          value={text}
          aria-invalid={Boolean(problem)}
          aria-describedby={problem && problemId}
          onInput={(event) => onInput(event.currentTarget.value)}
          onKeyDown={onKeyDown}
          onBlur={onBlur}
          onInvalid={onInvalid}
        />
      </label>
      <Refusal id={problemId} reason={problem} />
    </>
  );
}

export function faultInInteger(text: string, least: bigint): string | undefined {
  const number = readInteger(text);
  if (number === undefined) return `Write a whole number from ${least}, such as 12 or 10^20.`;
  if (number < least) return `The least is ${least}.`;
  return number < LENGTH_LIMIT ? undefined : "That is too large: it must be below 2^120, about 1.3 × 10³⁶.";
}

interface IntegerProps extends Pick<CheckedProps, "label" | "onRefusal"> {
  value: bigint;
  onChange: (value: bigint) => void;
  least?: bigint;
}

/** An integer of any size, which may be written as 10^20. The arrow keys step it. */
export function IntegerField({ label, value, onChange, onRefusal, least = 0n }: IntegerProps) {
  return (
    <CheckedField
      label={label}
      value={String(value)}
      fault={(text) => faultInInteger(text, least)}
      onChange={(text) => onChange(readInteger(text) as bigint)}
      onRefusal={onRefusal}
      textForKey={(key) => ({ ArrowUp: String(value + 1n), ArrowDown: String(value - 1n) })[key]}
      attributes={{
        class: "integer",
        inputMode: "numeric",
        title: `A whole number from ${least}, such as 12 or 10^20`,
      }}
    />
  );
}

export function IntegerOption({ option, label }: { option: OptionOf<bigint>; label: string }) {
  return (
    <IntegerField label={label} value={options.value[option]} onChange={(value) => setOptions({ [option]: value })} />
  );
}
