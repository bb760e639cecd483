import type { Mark } from "../../pkg/slp_playground.js";
import { brief } from "../format/numbers.ts";
import { Query } from "../store/query.ts";
import { type Kind, options } from "../store/state.ts";
import { IntegerOption, Switch } from "../ui/fields.tsx";
import { Num } from "../ui/Num.tsx";
import { Status } from "../ui/Status.tsx";
import type { Tab } from "../ui/Tabs.tsx";
import { goToResult, lanes } from "./lanes.ts";
import { ResultList } from "./ResultList.tsx";
import { KIND_WORDS } from "./words.ts";
import "./results.css";

const witnesses = new Query(lanes.runs.session, "witnesses", () =>
  options.value.resultTab === "squares" && lanes.runs.totals.isCurrent.value ? undefined : null,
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
  const { one, unit } = KIND_WORDS[kind];
  const [answer, verdicts] = [totals.answer.value, kind === "squares" && witnesses.answer.value];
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
      <p class="hint">{KIND_WORDS[kind].definition}</p>
      <div class="row">
        {kind === "palindromes" && <IntegerOption option="gap" label="Gap" />}
        <IntegerOption option={`${kind}MinLength`} label="Min. length" />
        {kind === "squares" && <Switch option="primitive" label="Primitive only" />}
        {kind === "palindromes" && <Switch option="complement" label="DNA complement" title="Arms pair A–T and C–G" />}
      </div>
      <ResultList kind={kind} />
    </div>
  );
}

export function resultTab(kind: Kind): Tab {
  return { id: kind, title: KIND_WORDS[kind].title, Panel: () => <KindPanel kind={kind} /> };
}
