// One round of RePair: the sequence before and after it, and the rules so far.
import type { ComponentChildren } from "preact";
import type { RePairRound, RePairTrace } from "../../../pkg/slp_playground.js";
import { counted } from "../../lib/numbers.ts";
import { tint } from "../../scene/palette.ts";
import { Cells } from "../../ui/Cells.tsx";

export function Rounds({ trace: { alphabet, text, rounds }, done }: { trace: RePairTrace; done: number }) {
  // Rules have the names that they get in the grammar.
  const symbol = (id: number) => (
    <span class="symbol" style={id >= alphabet.length ? { background: `var(--${tint(id)})` } : undefined}>
      {id < alphabet.length ? <Cells text={alphabet[id]} /> : `X${id + 1}`}
    </span>
  );
  const pair = ({ left, right }: RePairRound) => (
    <span class="group">
      {symbol(left)}
      {symbol(right)}
    </span>
  );
  const round: RePairRound | undefined = rounds[done - 1];
  const sequence = round?.sequence ?? text;
  const line = (label: string, replaced: () => ComponentChildren) => (
    <>
      <dt>{label}</dt>
      <dd class="sequence">
        {sequence.map((id, at) => (id === round?.rule ? <mark key={at}>{replaced()}</mark> : symbol(id)))}
      </dd>
    </>
  );
  return (
    <>
      <p role="status">
        {round ? (
          <>
            Round {done}: no pair is more frequent than {pair(round)}, which occurs {round.count} times. It becomes{" "}
            {symbol(round.rule)}.
          </>
        ) : (
          "RePair starts with the text as a sequence of letters."
        )}{" "}
        {done === rounds.length &&
          `No pair occurs twice without overlap, so it stops with ${counted(sequence.length, "symbol")}, which a balanced tree joins.`}
      </p>
      <dl>
        {round && line("Before", () => pair(round))}
        {line(round ? "After" : "Text", () => round && symbol(round.rule))}
        {round && (
          <>
            <dt>Rules</dt>
            <dd class="sequence rules">
              {rounds.slice(0, done).map((it) => (
                <span key={it.rule}>
                  {symbol(it.rule)} = {pair(it)}
                </span>
              ))}
            </dd>
          </>
        )}
      </dl>
    </>
  );
}
