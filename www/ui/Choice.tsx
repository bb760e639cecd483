import type { Signal } from "@preact/signals";

export function Choice({ label, on }: { label: string; on: Signal<boolean> }) {
  return (
    <label class="field">
      <input type="checkbox" checked={on.value} onChange={() => (on.value = !on.value)} />
      {label}
    </label>
  );
}
