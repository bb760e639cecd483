// The reader's options, which stay in this browser from visit to visit. Only the reader's own choice changes them.

import { toJson } from "../lib/json.ts";
import { PREFERENCES_KEY, storage } from "../lib/storage.ts";
import { isPreference, optionsWhere } from "./options.ts";

/** The choices that storage did not take. They last for this visit. */
let unstored = {};

/** The preferences whose values on the page came with a link or with saved work, and are not the reader's. */
export const lent = new Set<string>();

function stored(): object {
  try {
    return { ...JSON.parse(storage().getItem(PREFERENCES_KEY) ?? "{}") };
  } catch {
    return {};
  }
}

/** What the reader has chosen, by name. The values are unchecked. */
export function preferences(): object {
  return optionsWhere({ ...stored(), ...unstored }, isPreference);
}

/** Stores the preferences among these values as the reader's choice. */
export function prefer(values: object): void {
  const chosen = optionsWhere(values, isPreference);
  const names = Object.keys(chosen);
  if (names.length === 0) return;
  for (const name of names) lent.delete(name);
  unstored = { ...unstored, ...JSON.parse(toJson(chosen)) };
  try {
    storage().setItem(PREFERENCES_KEY, JSON.stringify({ ...stored(), ...unstored }));
    unstored = {};
  } catch {
    // The storage is full or forbidden, so the copy in memory serves.
  }
}

/** Notes that the preferences among these values, and no others, are lent. */
export function lend(values: object): void {
  lent.clear();
  for (const name of Object.keys(optionsWhere(values, isPreference))) lent.add(name);
}
