// The rules from the start of each grammar down to the first difference.

import { Fragment } from "preact";
import type { PathNode } from "../../../pkg/slp_playground.js";
import { counted } from "../../lib/numbers.ts";
import { showSelected } from "../../ui/answers.tsx";
import { Cells } from "../../ui/Cells.tsx";
import type { Side } from "./calls.ts";

function select({ rule, start, end }: PathNode): void {
  showSelected({ type: "node", rule, start, end });
}

const isAlike = (a: PathNode, b: PathNode | undefined) => a.name === b?.name && a.start === b.start && a.end === b.end;

interface Props {
  title: string;
  side: Side;
  /** How many nodes from the top both paths have alike. */
  shared: number;
  /** Only the grammar in the tree has nodes to show. */
  show?: (node: PathNode) => void;
}

function Path({ title, side: { path, before, rest }, shared, show }: Props) {
  const step = (node: PathNode, at: number) => (
    <Fragment key={at}>
      {node.skipped > 0 && <li class="hint">{counted(node.skipped, "rule")} left out</li>}
      <li class={at < shared ? "shared" : "apart"}>
        {show ? (
          <button type="button" class="link" onClick={() => show(node)}>
            <bdi>{node.name}</bdi>
          </button>
        ) : (
          <bdi>{node.name}</bdi>
        )}
      </li>
    </Fragment>
  );
  const heading = `${title}${rest ? "" : ", to its last letter"}`;
  return (
    <div>
      <h3 class="hint">{heading}</h3>
      <ol class="rule-path" aria-label={heading}>
        {path.map(step)}
        <li class={rest && "differing"}>
          <Cells text={[...rest][0] ?? [...before].at(-1)} />
        </li>
      </ol>
    </div>
  );
}

export function Paths({ here, there }: { here: Side; there: Side }) {
  const parting = here.path.findIndex((node, at) => !isAlike(node, there.path[at]));
  const shared = parting < 0 ? here.path.length : parting;
  return (
    <>
      <Path title="Path in this grammar" side={here} shared={shared} show={select} />
      <Path title="Path in the other" side={there} shared={shared} />
    </>
  );
}
