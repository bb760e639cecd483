// The engine keeps results that it finds one by one as families of one. For the reader, those that
// go on in equal steps are joined.
import type { Mark, MarkFamily } from "../../pkg/slp_playground.js";
import { member } from "./spans.ts";
import type { Searched } from "./walk.ts";

/** What the members of one family have in common. Given that, a member follows from its unit. */
type Anchor = (mark: Mark) => string;

const ANCHORS: Record<Searched, Anchor[]> = {
  runs: [({ start, end, unit }) => `${start + unit} ${end - unit}`],
  palindromes: [({ start }) => `${start}`, ({ end }) => `${end}`],
};

function ascending(family: MarkFamily): MarkFamily {
  return family.first.unit > family.last.unit ? { ...family, first: family.last, last: family.first } : family;
}

/** Whether `next` goes on where `family` stops. */
function continues(family: MarkFamily, next: MarkFamily, anchor: Anchor): boolean {
  const step = next.first.unit - family.last.unit;
  const fits = (it: MarkFamily) => it.count === 1n || member(it, 1n).unit - it.first.unit === step;
  const marks = [family.last, next.first, next.last];
  return step > 0n && fits(family) && fits(next) && marks.every((mark) => anchor(mark) === anchor(family.first));
}

function joinBy(families: MarkFamily[], anchor: Anchor): MarkFamily[] {
  const keyed = families.map((family) => ({ family, key: anchor(family.first) }));
  keyed.sort(
    (a, b) => Number(a.key > b.key) - Number(a.key < b.key) || Number(a.family.first.unit - b.family.first.unit),
  );
  const joined: MarkFamily[] = [];
  for (let at = 0; at < keyed.length; ) {
    let [{ family }, end] = [keyed[at], at + 1];
    for (; end < keyed.length && continues(family, keyed[end].family, anchor); end++) {
      family = { first: family.first, last: keyed[end].family.last, count: family.count + keyed[end].family.count };
    }
    // Any two results are a step apart, so two say nothing.
    joined.push(family.count > 2n ? family : keyed[at].family);
    at = family.count > 2n ? end : at + 1;
  }
  return joined;
}

/** The same results in fewer families: the largest first, and then by unit. */
export function joined(kind: Searched, families: MarkFamily[]): MarkFamily[] {
  const fewer = ANCHORS[kind].reduce(joinBy, families.map(ascending));
  return fewer.sort((a, b) => Number(b.count - a.count) || Number(a.first.unit - b.first.unit));
}
