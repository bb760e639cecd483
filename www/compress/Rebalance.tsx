import { useComputed } from "@preact/signals";
import { grouped } from "../format/numbers.ts";
import { type Grammar, grammar } from "../store/grammar.ts";
import { notify } from "../store/notice.ts";
import { load, options, source } from "../store/state.ts";
import { sessions } from "../worker/session.ts";
import { Task } from "../worker/task.ts";

export const rebalancing = new Task(sessions.files);
source.subscribe(() => rebalancing.cancel());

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
