// The fields for a kind's options: those that say what its results are, and the filters, folded until used.

import { useSignal } from "@preact/signals";
import { useId } from "preact/hooks";
import { faultInExponent } from "../../kinds/exponent.ts";
import type { KindOption } from "../../kinds/kind.ts";
import type { KindOptionName } from "../../kinds/options.ts";
import { filterWords, optionsOf } from "../../kinds/options.ts";
import type { Pairing } from "../../kinds/pairing.ts";
import { faultInPairs, IUPAC_PAIRS, optionsFor, PAIRING_TITLES, pairingOf } from "../../kinds/pairing.ts";
import { most, readInteger } from "../../lib/numbers.ts";
import type { Kind } from "../../lib/selection.ts";
import { options, setOptions } from "../../model/state.ts";
import type { OptionOf } from "../../ui/fields.tsx";
import { IntegerField, IntegerOption, Refusal, Switch, VERBATIM } from "../../ui/fields.tsx";
import "./settings.css";

type Named = KindOption & { name: KindOptionName };

interface CheckedProps {
  label: string;
  value: string;
  placeholder: string;
  /** What is wrong with a text, if anything. */
  fault: (text: string) => string | undefined;
  onChange: (text: string) => void;
}

/** A text that takes effect whenever it is right. One that is wrong stays in the field, with the reason. */
function CheckedField({ label, value, placeholder, fault, onChange }: CheckedProps) {
  const draft = useSignal<string | undefined>(undefined);
  const text = draft.value ?? value;
  const problem = fault(text);
  const problemId = useId();
  const onInput = (typed: string) => {
    draft.value = typed;
    if (!fault(typed)) onChange(typed);
  };
  return (
    <>
      <label class="field checked">
        {label}
        <input
          type="text"
          {...VERBATIM}
          value={text}
          placeholder={placeholder}
          aria-invalid={Boolean(problem)}
          aria-describedby={problem && problemId}
          onInput={(event) => onInput(event.currentTarget.value)}
          onBlur={() => (draft.value = problem ? text : undefined)}
        />
      </label>
      <Refusal id={problemId} reason={problem} />
    </>
  );
}

const isBlank = (text: string) => !text.trim();

/** A bound that is blank while it leaves nothing out. */
function Bound({ name, label }: Named) {
  const value = options.value[name as OptionOf<bigint>];
  const read = (text: string) => (isBlank(text) ? 0n : readInteger(text));
  const fault = (text: string) => {
    const number = read(text);
    if (number === undefined) return "Write a whole number, such as 12 or 10^20.";
    return number < 2n ** 120n ? undefined : "That is too large: no text has 2^120 letters.";
  };
  return (
    <CheckedField
      label={label}
      value={value ? String(value) : ""}
      placeholder="any"
      fault={fault}
      onChange={(text) => setOptions({ [name]: read(text) })}
    />
  );
}

function Exponent({ name, label }: Named) {
  return (
    <CheckedField
      label={label}
      value={options.value[name as OptionOf<string>]}
      placeholder="any"
      fault={faultInExponent}
      onChange={(text) => setOptions({ [name]: text.trim() })}
    />
  );
}

/** It is never below the least gap. */
function WidestGap({ label }: Named) {
  const { gap, maxGap } = options.value;
  return (
    <IntegerField label={label} least={gap} value={most(gap, maxGap)} onChange={(maxGap) => setOptions({ maxGap })} />
  );
}

function PairingChoice({ label }: Named) {
  const pairing = pairingOf(options.value);
  return (
    <>
      <label class="field">
        {label}
        <select value={pairing} onChange={(event) => setOptions(optionsFor(event.currentTarget.value as Pairing))}>
          {Object.entries(PAIRING_TITLES).map(([id, title]) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
      </label>
      {pairing === "iupac" && <p class="hint">{IUPAC_PAIRS}; N pairs with nothing.</p>}
      {pairing === "own" && (
        <CheckedField
          label="Pairs"
          value={options.value.pairs}
          placeholder="ab cc"
          fault={faultInPairs}
          onChange={(pairs) => setOptions({ pairs })}
        />
      )}
    </>
  );
}

const SPECIAL_FIELDS = { exponent: Exponent, widestGap: WidestGap, pairing: PairingChoice, none: () => null };

function Field(option: Named) {
  const { name, initial, label, title, field, isFilter } = option;
  if (field) {
    const Special = SPECIAL_FIELDS[field];
    return <Special {...option} />;
  }
  if (typeof initial === "boolean") return <Switch option={name as OptionOf<boolean>} label={label} title={title} />;
  return isFilter ? <Bound {...option} /> : <IntegerOption option={name as OptionOf<bigint>} label={label} />;
}

function Filters({ kind, filters }: { kind: Kind; filters: Named[] }) {
  const inUse = filterWords(kind, options.value);
  const isOpen = useSignal(false);
  // A field keeps a wrong text for as long as it is mounted, so clearing mounts new ones.
  const clearings = useSignal(0);
  const clear = () => {
    setOptions(Object.fromEntries(filters.map(({ name, initial }) => [name, initial])));
    clearings.value += 1;
  };
  return (
    <div class="filters">
      <p class="filters-head">
        <button type="button" class="fold" aria-expanded={isOpen.value} onClick={() => (isOpen.value = !isOpen.value)}>
          Filters
        </button>
        <strong>{inUse}</strong>
        {inUse && (
          <button type="button" class="link" aria-label="Remove the filters" onClick={clear}>
            Remove
          </button>
        )}
      </p>
      {isOpen.value && (
        <div class="filter-fields" key={clearings.value}>
          {filters.map((option) => (
            <Field key={option.name} {...option} />
          ))}
        </div>
      )}
    </div>
  );
}

export function Settings({ kind }: { kind: Kind }) {
  const all = optionsOf(kind);
  const defining = all.filter(({ isFilter }) => !isFilter);
  return (
    <>
      {defining.length > 0 && (
        <div class="row settings">
          {defining.map((option) => (
            <Field key={option.name} {...option} />
          ))}
        </div>
      )}
      <Filters kind={kind} filters={all.filter(({ isFilter }) => isFilter)} />
    </>
  );
}
