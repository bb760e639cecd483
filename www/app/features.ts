import { algorithms } from "../features/algorithms/feature.ts";
import { compare } from "../features/compare/feature.ts";
import { compress } from "../features/compress/feature.ts";
import { figures } from "../features/figures/feature.ts";
import { generate } from "../features/generate/feature.ts";
import { graph } from "../features/graph/feature.ts";
import { growth } from "../features/growth/feature.ts";
import { lessons } from "../features/lessons/feature.ts";
import { present } from "../features/present/feature.ts";
import { questions } from "../features/questions/feature.ts";
import { repetitive } from "../features/repetitive/feature.ts";
import { results } from "../features/results/feature.ts";
import { selection } from "../features/selection/feature.ts";
import { settings } from "../features/settings/feature.ts";
import { share } from "../features/share/feature.ts";
import { sources } from "../features/sources/feature.ts";
import { stage } from "../features/stage/feature.ts";
import type { Feature } from "../ui/slots.tsx";

/** In the order of the page. */
export const FEATURES: Feature[] = [
  stage,
  results,
  selection,
  sources,
  generate,
  compress,
  graph,
  compare,
  questions,
  repetitive,
  algorithms,
  growth,
  lessons,
  share,
  figures,
  settings,
  present,
];
