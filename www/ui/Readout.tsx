// What the centre tabs that draw a picture have around it.

import type { ComponentChildren } from "preact";
import { kindOf } from "../kinds/index.ts";
import { hovered } from "../model/pointed.ts";
import { Cells } from "./Cells.tsx";
import { Switch } from "./fields.tsx";
import { Measures, title } from "./Sentence.tsx";

/** What the pointer is over, or else the children. */
export function Readout({ children }: { children: ComponentChildren }) {
  const description = hovered.description.value;
  if (!description) return <p class="readout hint">{children}</p>;
  const { target, node, pieces } = description;
  return (
    <p class="readout">
      <strong>{title(description)}</strong> at <Measures description={description} />
      {target.type !== "result" && (
        <>
          : <Cells text={pieces[0]} />
        </>
      )}
      {target.type === "result" &&
        kindOf(target.kind).isOwned &&
        `, owned by ${node?.rule.name ?? "an end of the text"}`}
    </p>
  );
}

export function NormalFormSwitch() {
  return <Switch option="normalForm" label="Normal form" title="Show every rule as a pair or a single letter" />;
}
