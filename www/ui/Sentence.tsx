// A selection in words.

import { exponentOf } from "../../js/tables.js";
import type { Mark, NodeFacts, RuleFacts } from "../../pkg/slp_playground.js";
import { kindOf } from "../kinds/index.ts";
import { brief, LONG } from "../lib/numbers.ts";
import type { Selection } from "../lib/selection.ts";
import type { Description } from "../model/calls/selection.ts";
import { textLength } from "../model/grammar.ts";
import { selection } from "../model/state.ts";
import { Cells } from "./Cells.tsx";
import { Num, Positions } from "./Num.tsx";

function Occurs({ rule }: { rule: RuleFacts }) {
  return rule.nodes === 1n ? (
    "occurs once"
  ) : (
    <>
      occurs <Num value={rule.nodes} /> times
    </>
  );
}

function Helper({ rule }: { rule: RuleFacts }) {
  return (
    rule.within && (
      <>
        {" "}
        (a part of <bdi>{rule.within}</bdi> in the normal form)
      </>
    )
  );
}

function NodeLink({ node: { rule, start } }: { node: NodeFacts }) {
  const select = () => (selection.value = { type: "node", rule: rule.rule, start, end: start + rule.length });
  return (
    <>
      <button type="button" class="link" onClick={select}>
        {rule.name}
      </button>
      <Helper rule={rule} />, which <Occurs rule={rule} />.
    </>
  );
}

export function title({ target, node }: Description): string {
  if (target.type === "result") return kindOf(target.kind).words.title.slice(0, -1);
  return target.type === "node" ? `Rule ${node?.rule.name}` : "Range";
}

/** Rounded down to two decimals, as in the table of runs, with "≈" if that is not exact. */
function exponentText(mark: Mark): string {
  const { whole, fraction } = exponentOf(mark, 2);
  if (whole >= LONG) return `≈${brief(whole)}`;
  const isExact = (100n * (mark.end - mark.start)) % mark.unit === 0n;
  const digits = `${brief(whole)}.${fraction}`;
  return isExact ? digits.replace(/\.?0*$/, "") : `≈${digits}`;
}

/** Where it is and how large. */
export function Measures({ description: { target, pieces } }: { description: Description }) {
  const length = target.end - target.start;
  const where = <Positions span={target} />;
  if (target.type !== "result")
    return (
      <>
        {where}, length <Num value={length} />
      </>
    );
  const { kind, unit } = target;
  return (
    <>
      {where}, {kindOf(kind).words.unit} <Num value={unit} />
      {kindOf(kind).isMirrored ? (
        <>
          , gap <Num value={length - 2n * unit} />
        </>
      ) : (
        <>
          {/* After a magnitude, a colon could land on a line of its own. */}
          {unit < LONG && ":"}{" "}
          <span class="power">
            (<Cells text={pieces[0]} />)<span class="spoken">^</span>
            <sup>{exponentText(target)}</sup>
          </span>
        </>
      )}
    </>
  );
}

function sentinel({ start, end }: Selection): string {
  const which = start > 0n ? "the end" : end < textLength.value ? "the start" : "both ends";
  return `It reaches ${which} of the text, so no rule owns it: it belongs to the sentinel that is imagined there.`;
}

/** What it has to do with the rules. */
export function Ownership({ description: { target, node } }: { description: Description }) {
  if (!node) return sentinel(target);
  const { rule } = node;
  if (target.type === "node") {
    return (
      <>
        <bdi>{rule.name}</bdi>
        <Helper rule={rule} /> has height <Num value={rule.height} /> and <Occurs rule={rule} /> in the tree.
      </>
    );
  }
  const isOwned = target.type === "result" && kindOf(target.kind).isOwned;
  return (
    <>
      {isOwned ? "Owned by" : "The lowest node over it is"} <NodeLink node={node} />
    </>
  );
}
