import type { Selection } from "../../lib/selection.ts";
import { lazy } from "../../ui/lazy.tsx";

const Inspector = lazy(async () => (await import("./Inspector.tsx")).Inspector);

export function RuleDetails({ selection }: { selection: Selection }) {
  return selection.type === "node" ? <Inspector /> : null;
}
