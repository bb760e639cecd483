import { selected } from "../../model/pointed.ts";
import { setOptions } from "../../model/state.ts";

/** Makes the selection the pattern. A written rule goes by its name, so that it outlasts edits. */
export function takeSelection(): void {
  const { target, node } = selected.description.peek() ?? {};
  if (target?.type === "node" && node && !node.rule.within) {
    setOptions({ patternKind: "rule", patternRule: node.rule.name });
  } else if (target) setOptions({ patternKind: "range", patternStart: target.start, patternEnd: target.end });
}

export function FindSelection() {
  const find = () => {
    takeSelection();
    setOptions({ resultTab: "more", question: "matching", centreTab: "tree" });
  };
  return (
    <button type="button" title="Find every occurrence of these letters" onClick={find}>
      Find copies
    </button>
  );
}
