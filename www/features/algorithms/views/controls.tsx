// The controls that several views use.
import type { ComponentChildren } from "preact";
import type { Call } from "../../../engine/calls.ts";
import type { Query } from "../../../engine/query.ts";
import { brief, least, most } from "../../../lib/numbers.ts";
import { options, setOptions } from "../../../model/state.ts";
import { IntegerField } from "../../../ui/fields.tsx";
import { Status } from "../../../ui/Status.tsx";
import { PAGE, ruleCount } from "./state.ts";

interface PagerProps {
  /** What is paged through, in the plural. */
  label: string;
  /** From 0. */
  first: bigint | number;
  size: number;
  count: bigint | number;
  go: (first: bigint) => void;
}

/** Moves a page through a list of any length. It is absent if one page holds all. */
export function Pager({ label, size, go, ...rest }: PagerProps) {
  const first = BigInt(rest.first);
  const count = BigInt(rest.count);
  const page = BigInt(size);
  if (count <= page) return null;
  const to = (wanted: bigint) => go(most(0n, least(wanted, count - 1n)));
  return (
    <span class="pager">
      <IntegerField label={`${label} from`} least={1n} value={first + 1n} onChange={(number) => to(number - 1n)} />
      of {brief(count)}
      <button
        type="button"
        aria-label={`Earlier ${label.toLowerCase()}`}
        aria-disabled={first === 0n}
        onClick={() => to(first - page)}
      >
        ‹
      </button>
      <button
        type="button"
        aria-label={`Later ${label.toLowerCase()}`}
        aria-disabled={first + page >= count}
        onClick={() => first + page < count && to(first + page)}
      >
        ›
      </button>
    </span>
  );
}

/** Moves a table's rows or columns through the rules. */
export function TablePager({ label, first }: { label: string; first: { value: number | undefined } }) {
  const go = (to: bigint) => (first.value = Number(to));
  return <Pager label={label} first={first.value ?? 0} size={PAGE} count={ruleCount.value} go={go} />;
}

interface SelectProps<T> {
  label: string;
  entries: [value: T, text: string][];
  value: T;
  choose: (value: T) => void;
}

export function Select<T>({ label, entries, value, choose }: SelectProps<T>) {
  return (
    <label class="field">
      {label}
      <select value={String(value)} onChange={(event) => choose(entries[event.currentTarget.selectedIndex][0])}>
        {entries.map(([value, text]) => (
          <option key={String(value)} value={String(value)}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Progress<Name extends Call>({ query }: { query: Query<Name> }) {
  return <Status task={query} retry={() => query.retry()} />;
}

/** Explains a name that the tree does not show. */
export function HelperNote({ names }: { names: (string | undefined)[] }) {
  const helper = names.find((name) => name?.includes("."));
  if (!helper || options.value.normalForm) return null;
  return (
    <p class="hint">
      <bdi>{helper}</bdi> is a rule of the normal form.{" "}
      <button type="button" class="link" onClick={() => setOptions({ normalForm: true })}>
        Show it in the tree
      </button>
    </p>
  );
}

/** What a chosen cell means, under its table. */
export function Detail({ children }: { children: ComponentChildren }) {
  return (
    <div class="detail" aria-live="polite">
      {children}
    </div>
  );
}
