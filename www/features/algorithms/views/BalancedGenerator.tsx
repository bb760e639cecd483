import { signal } from "@preact/signals";
import type { BalancedKind } from "../../../../pkg/slp_playground.js";
import { Task } from "../../../engine/task.ts";
import { sessions } from "../../../model/sessions.ts";
import { load } from "../../../model/state.ts";
import { IntegerField } from "../../../ui/fields.tsx";
import { Status } from "../../../ui/Status.tsx";
import { Select } from "./controls.tsx";

const KINDS: [BalancedKind, string][] = [
  ["square-free", "square-free"],
  ["planted-square", "with a long square"],
  ["random", "random"],
];

const kind = signal<BalancedKind>("square-free");
const levels = signal(5n);
const generating = new Task(sessions.files);
/** Each press gives another grammar. */
let seed = 0;

function generate(event: SubmitEvent): void {
  event.preventDefault();
  const wanted = { kind: kind.value, levels: levels.value, seed: seed++ };
  generating.run("balancedSource", wanted, load);
}

export function BalancedGenerator() {
  return (
    <form class="row" onSubmit={generate}>
      <Select label="Generate one" entries={KINDS} value={kind.value} choose={(it) => (kind.value = it)} />
      <IntegerField label="Levels" least={1n} value={levels.value} onChange={(it) => (levels.value = it)} />
      <button type="submit">Make it</button>
      <Status task={generating} />
    </form>
  );
}
