import type { Mark } from "../../../pkg/slp_playground.js";
import { Query } from "../../engine/query.ts";
import { KINDS, kindOf } from "../../kinds/index.ts";
import { brief } from "../../lib/numbers.ts";
import type { Kind } from "../../lib/selection.ts";
import { goToResult, lanes } from "../../model/lanes.ts";
import { options } from "../../model/state.ts";
import { Num } from "../../ui/Num.tsx";
import { Status } from "../../ui/Status.tsx";
import type { Tab } from "../../ui/Tabs.tsx";
import { ResultTable } from "./ResultTable.tsx";
import { Settings } from "./Settings.tsx";
import "./results.css";

const showsVerdicts = () => KINDS.some((kind) => kind === options.value.resultTab && kindOf(kind).hasVerdicts);

export const witnesses = new Query(lanes.runs.session, "witnesses", () =>
  showsVerdicts() && lanes.runs.totals.isCurrent.value ? undefined : null,
);

function Verdict({ power, witness }: { power: "square" | "cube"; witness: Mark | null }) {
  if (!witness) return <dd>yes</dd>;
  return (
    <dd>
      no:{" "}
      <button type="button" class="link" onClick={() => goToResult(power === "cube" ? "runs" : "squares", witness)}>
        see a {power}
      </button>
    </dd>
  );
}

function Summary({ kind }: { kind: Kind }) {
  const { totals } = lanes[kind];
  const { one, unit } = kindOf(kind).words;
  const answer = totals.answer.value;
  const verdicts = kindOf(kind).hasVerdicts && witnesses.answer.value;
  const longest = answer?.longest;
  return (
    <div class="summary">
      <Status task={totals} retry={() => totals.retry()} />
      <p class="total" role="status">
        {answer && (
          <>
            <strong>
              <Num value={answer.total} />
            </strong>{" "}
            {answer.total === 1n ? one : kind}
          </>
        )}
      </p>
      <dl>
        {longest && (
          <>
            <dt>Longest</dt>
            <dd>
              <button type="button" class="link" onClick={() => goToResult(kind, longest)}>
                <span>{brief(longest.end - longest.start)} letters,</span>{" "}
                <span>
                  {unit} {brief(longest.unit)}
                </span>
              </button>
            </dd>
          </>
        )}
        {verdicts && (
          <>
            <dt>Square-free</dt>
            <Verdict power="square" witness={verdicts.square} />
            <dt>Cube-free</dt>
            <Verdict power="cube" witness={verdicts.cube} />
          </>
        )}
      </dl>
    </div>
  );
}

function KindPanel({ kind }: { kind: Kind }) {
  return (
    <div class="kind-panel">
      <Summary kind={kind} />
      <p class="hint definition">{kindOf(kind).words.definition}</p>
      <Settings kind={kind} />
      <ResultTable kind={kind} />
    </div>
  );
}

export function resultTab(kind: Kind): Tab {
  return { id: kind, title: kindOf(kind).words.title, Panel: () => <KindPanel kind={kind} /> };
}
