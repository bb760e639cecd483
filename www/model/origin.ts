// The family of words that the grammar was generated from, until it is edited or replaced.

import { computed, signal } from "@preact/signals";
import type { Answer } from "../engine/calls.ts";
import { Task } from "../engine/task.ts";
import { following } from "../lib/activity.ts";
import { toJson } from "../lib/json.ts";
import { sessions } from "./sessions.ts";
import { load, options, source } from "./state.ts";

export interface Family {
  /** The id of a generator. */
  family: string;
  parameters: Record<string, string>;
}

/** One member of a family. */
export interface Origin extends Family {
  size: bigint;
}

/** As the option `origin` holds it. */
export function writeOrigin(origin: Origin | undefined): string {
  return origin ? toJson({ family: origin.family, size: origin.size, parameters: origin.parameters }) : "";
}

/** A link may hold anything. The engine checks the family and its parameters when it is asked for one. */
function readOrigin(text: string): Origin | undefined {
  try {
    const { family, size, parameters } = JSON.parse(text);
    const isWhole = typeof family === "string" && /^\d{1,37}$/.test(size);
    const areTexts = Object.values(parameters).every((value) => typeof value === "string");
    return isWhole && areTexts ? { family, size: BigInt(size), parameters: { ...parameters } } : undefined;
  } catch {
    return undefined;
  }
}

const written = computed(() => options.value.origin);
export const origin = computed(() => readOrigin(written.value));

/** Changes with the family and its parameters, but not with the size. */
export const familyKey = computed(() => toJson([origin.value?.family, origin.value?.parameters]));

/** The generator of the grammar's family, and its largest size. */
export const familyFacts = signal<Answer<"describeFamily"> | undefined>();
export const describing = new Task(sessions.files);

export const describingFamily = following(familyKey, () => {
  const family = origin.peek();
  familyFacts.value = undefined;
  describing.cancel();
  if (family) describing.run("describeFamily", family, (facts) => (familyFacts.value = facts));
});

export const generating = new Task(sessions.files);

/** A slow generator must not replace what the user has typed since. */
export const yieldingGenerator = following(source, () => generating.cancel());

/** Generates a member and loads it. The settings stay, so that one question can be followed from size to size. */
export function showMember(member: Origin): Promise<void> {
  return generating.run("generate", member, (text) => load(text, options.peek(), writeOrigin(member)));
}
