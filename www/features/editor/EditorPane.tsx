import { useComputed } from "@preact/signals";
import { Fragment } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { SourcePlace } from "../../../pkg/slp_playground.js";
import type { Mistake } from "../../engine/protocol.ts";
import { quotient } from "../../lib/numbers.ts";
import { grammar, read, reading } from "../../model/grammar.ts";
import { source } from "../../model/state.ts";
import { lazy } from "../../ui/lazy.tsx";
import { Num } from "../../ui/Num.tsx";
import { Status } from "../../ui/Status.tsx";
import { Slot } from "../../ui/slots.tsx";
import { editsAll, mountEditor, pasted, shown, showPlace } from "./editor.ts";
import "./editor.css";

const RuleList = lazy(async () => (await import("./RuleList.tsx")).RuleList);

function Message({ place, message }: { place: SourcePlace; message: string }) {
  return (
    <>
      <button type="button" class="link" onClick={() => showPlace(place, true)}>
        Line {place.line}
      </button>
      : {message}
    </>
  );
}

/** One mistake is written out here. Several are written under their lines, and this leads to them. */
function Mistakes({ mistakes }: { mistakes: Mistake[] }) {
  if (mistakes.length === 1) return <Message {...mistakes[0]} />;
  return (
    <>
      {mistakes.length} mistakes:
      {mistakes.map(({ place, message }, at) => (
        <Fragment key={at}>
          {" "}
          <button type="button" class="link" onClick={() => showPlace(place, true)}>
            line {place.line}
          </button>
          <span class="spoken">: {message}</span>
        </Fragment>
      ))}
    </>
  );
}

function Messages() {
  const failure = reading.failure.value;
  const warnings = grammar.value?.warnings ?? [];
  return (
    <div class="messages">
      {failure?.place ? (
        <p class="problem" role="alert">
          <Mistakes mistakes={failure.mistakes} />
        </p>
      ) : (
        <Status task={reading} retry={read} />
      )}
      <Slot name="editorMessages" pasted={failure && pasted.value === source.value ? pasted.value : undefined} />
      {!failure &&
        warnings.map((warning, at) => (
          <p key={at} class="warning">
            <Message {...warning} />
          </p>
        ))}
    </div>
  );
}

function Measures() {
  if (!grammar.value) return null;
  const { size, height, length, isNormal } = grammar.value;
  const rows = [
    ["n", "rules", "Rules in Chomsky normal form", <Num key="n" value={size} />],
    ["h", "height", "Height of the derivation tree in that form", <Num key="h" value={height} />],
    ["N", "length", "Letters in the text", <Num key="N" value={length} />],
    ["N/n", "ratio", "Letters for each rule", quotient(length, BigInt(size))],
  ] as const;
  const heading = reading.failure.value ? "Of earlier rules:" : !isNormal && "In normal form:";
  return (
    <div class="measures">
      {heading && <p class="hint">{heading}</p>}
      <dl>
        {rows.map(([symbol, name, meaning, value]) => (
          <div key={name} title={meaning}>
            <dt>
              {name} <var>{symbol}</var>
            </dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

export function EditorPane() {
  const host = useRef<HTMLDivElement>(null);
  const isExcerpt = useComputed(() => shown.value.isExcerpt).value;
  const isText = useComputed(() => typeof source.value === "string").value;
  useLayoutEffect(() => mountEditor(host.current as HTMLElement), []);
  return (
    <section class="pane editor" aria-labelledby="grammar-title">
      <div class="pane-head">
        <h2 id="grammar-title">Grammar</h2>
        <Slot name="editorActions" />
      </div>
      {!isText && <RuleList />}
      {isText && isExcerpt && (
        <p class="excerpt hint">
          This grammar is long, so only some lines are shown.{" "}
          <button type="button" class="link" onClick={() => (editsAll.value = true)}>
            Edit all of it
          </button>
        </p>
      )}
      <div class="code" ref={host} hidden={!isText} />
      <Messages />
      <Measures />
    </section>
  );
}
