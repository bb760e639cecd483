// Phrases that the stepper and the views share.

import { gapOf } from "../../../js/tables.js";
import type { MarkFamily, Progression } from "../../../pkg/slp_playground.js";
import { kindOf } from "../../kinds/index.ts";
import type { Kind } from "../../lib/selection.ts";
import { Digits, Positions } from "../../ui/Num.tsx";
import { lastOf, member, spanAt } from "./spans.ts";

/** "1 letter", "2 letters", with every digit. */
export function Count({ value, noun }: { value: bigint | number; noun: string }) {
  return (
    <>
      <Digits value={value} /> {Number(value) === 1 ? noun : `${noun}s`}
    </>
  );
}

/** "5", "5 and 7" or "5 to 11 in steps of 2". */
export function Terms({ of }: { of: Progression }) {
  const [first, last] = [of.first, lastOf(of)].map((value, at) => <Digits key={at} value={value} />);
  if (of.count === 1n) return first;
  if (of.count === 2n)
    return (
      <>
        {first} and {last}
      </>
    );
  return (
    <>
      {first} to {last}
      {of.step > 1n && (
        <>
          {" "}
          in steps of <Digits value={of.step} />
        </>
      )}
    </>
  );
}

/** "position 5", or "position 5 and then every 2 letters, 4 times in all". */
export function Starts({ of: { first, step, count } }: { of: Progression }) {
  const start = <Positions span={spanAt(first)} />;
  if (count === 1n) return start;
  if (count === 2n)
    return (
      <>
        {start} and <Positions span={spanAt(first + step)} />
      </>
    );
  return (
    <>
      {start} and then{" "}
      {step === 1n ? (
        "at every letter"
      ) : (
        <>
          every <Count value={step} noun="letter" />
        </>
      )}
      , <Digits value={count} /> times in all
    </>
  );
}

/** "4 runs with periods 5 to 11 in steps of 2", for two members or more. */
export function FamilyWords({ kind, family }: { kind: Kind; family: MarkFamily }) {
  const { first, last, count } = family;
  const step = member(family, 1n).unit - first.unit;
  const units = step > 0n ? { first: first.unit, step, count } : { first: last.unit, step: -step, count };
  return (
    <>
      <Digits value={count} /> {kind} with {kindOf(kind).words.unit}s <Terms of={units} />
      {kindOf(kind).isMirrored && (
        <>
          , gap <Digits value={gapOf(first)} />
        </>
      )}
    </>
  );
}
