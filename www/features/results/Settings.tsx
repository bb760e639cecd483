// The fields for a kind's options: those that say what its results are, and the filters, folded until used.

import { useSignal } from "@preact/signals";
import { faultInExponent } from "../../kinds/exponent.ts";
import { kindOf } from "../../kinds/index.ts";
import { type KindOption, SKIP_UNKNOWN } from "../../kinds/kind.ts";
import type { KindOptionName } from "../../kinds/options.ts";
import { filterWords, optionsOf } from "../../kinds/options.ts";
import type { Pairing } from "../../kinds/pairing.ts";
import { faultInPairs, IUPAC_PAIRS, optionsFor, PAIRING_TITLES, pairingOf } from "../../kinds/pairing.ts";
import { most, readInteger } from "../../lib/numbers.ts";
import type { Kind } from "../../lib/selection.ts";
import { grammar } from "../../model/grammar.ts";
import { options, setOptions } from "../../model/state.ts";
import type { OptionOf } from "../../ui/fields.tsx";
import { CheckedField, faultInInteger, IntegerField, IntegerOption, Switch } from "../../ui/fields.tsx";
import "./settings.css";

type Named = KindOption & { name: KindOptionName };

const isBlank = (text: string) => !text.trim();

/** A bound that is blank while it leaves nothing out. */
function Bound({ name, label }: Named) {
  const value = options.value[name as OptionOf<bigint>];
  const read = (text: string) => (isBlank(text) ? 0n : readInteger(text));
  return (
    <CheckedField
      label={label}
      value={value ? String(value) : ""}
      keepsWrong
      attributes={{ placeholder: "any" }}
      fault={(text) => (isBlank(text) ? undefined : faultInInteger(text, 0n))}
      onChange={(text) => setOptions({ [name]: read(text) })}
    />
  );
}

function Exponent({ name, label }: Named) {
  return (
    <CheckedField
      label={label}
      value={options.value[name as OptionOf<string>]}
      keepsWrong
      attributes={{ placeholder: "any" }}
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
          keepsWrong
          attributes={{ placeholder: "ab cc" }}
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

/** It is offered only for a text that has such results, and stays for as long as it is on. */
function SkipUnknown() {
  if (!grammar.value?.repeatsUnknown && !options.value.skipUnknown) return null;
  return (
    <div class="row settings">
      <Switch option="skipUnknown" label={SKIP_UNKNOWN.label} title={SKIP_UNKNOWN.title} />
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
      {"skipUnknown" in kindOf(kind).options && <SkipUnknown />}
      <Filters kind={kind} filters={all.filter(({ isFilter }) => isFilter)} />
    </>
  );
}
