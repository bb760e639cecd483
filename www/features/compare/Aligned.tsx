// Both texts around their first difference, one letter to a column.

import { Cells } from "../../ui/Cells.tsx";
import type { Side } from "./calls.ts";

function Row({ title, side: { before, rest, startsEarlier, goesOn } }: { title: string; side: Side }) {
  const [differing, ...after] = rest;
  const cells = (letters: string[]) =>
    letters.map((letter, at) => (
      <td key={at}>
        <Cells text={letter} />
      </td>
    ));
  return (
    <tr>
      <th scope="row">{title}</th>
      {startsEarlier && <td class="hint">…</td>}
      {cells([...before])}
      <td class="differing">{differing ? <Cells text={differing} /> : <span class="ended">end</span>}</td>
      {cells(after)}
      {goesOn && <td class="hint">…</td>}
    </tr>
  );
}

export function Aligned({ here, there }: { here: Side; there: Side }) {
  return (
    <table class="aligned" aria-label="The texts at their first difference">
      <tbody>
        <Row title="This" side={here} />
        <Row title="Other" side={there} />
      </tbody>
    </table>
  );
}
