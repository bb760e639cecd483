import { useComputed } from "@preact/signals";
import { Task } from "../../engine/task.ts";
import { following } from "../../lib/activity.ts";
import { grouped } from "../../lib/numbers.ts";
import { type Grammar, grammar } from "../../model/grammar.ts";
import { notify } from "../../model/notice.ts";
import { sessions } from "../../model/sessions.ts";
import { load, options, source } from "../../model/state.ts";
import { Status } from "../../ui/Status.tsx";

const rebalancing = new Task(sessions.files);
export const yieldingRebalance = following(source, () => rebalancing.cancel());

function rebalance(): void {
  const before = grammar.peek() as Grammar;
  rebalancing.run("rebalance", before.source, (after) => {
    const change = (measure: "height" | "size") => `from ${grouped(before[measure])} to ${grouped(after[measure])}`;
    if (after.height >= before.height) {
      notify(`Rebalancing would take the height ${change("height")}, so the grammar stays as it is.`);
      return;
    }
    load(after.source, options.peek());
    notify(`Rebalanced: the height went ${change("height")}, and the rules ${change("size")}. The text is the same.`);
  });
}

export function RebalanceButton() {
  const isUnread = useComputed(() => grammar.value?.source !== source.value);
  return (
    <button
      type="button"
      class="link"
      title="Make a grammar of logarithmic height for the same text"
      disabled={isUnread}
      onClick={rebalance}
    >
      Rebalance
    </button>
  );
}

export function RebalanceStatus() {
  return <Status task={rebalancing} cancel={() => rebalancing.cancel()} />;
}
