// What the rest of the adapter asks about a library. The answers come from the profiles.
import type { Fields } from '@blackbar/engine';
import * as list from './list.js';
import type { Conventions, LoggerProfile, Traits } from './profile.js';

const PROFILES: readonly LoggerProfile[] = Object.values(list);

/** The traits of the profiles that match a logger. */
export function traitsOf(logger: Fields): Traits {
  let all: Traits = {};
  for (const { matches, traits } of PROFILES)
    if (matches?.(logger)) all = { ...all, ...traits, roles: { ...all.roles, ...traits?.roles } };
  return all;
}

const EACH = PROFILES.flatMap(({ conventions }) => conventions ?? []);

/** The conventions of all the profiles. */
export const CONVENTIONS: Required<Conventions> = {
  levelVariants: EACH.flatMap((each) => each.levelVariants ?? []),
  fieldSettings: EACH.flatMap((each) => each.fieldSettings ?? []),
  argumentSettings: EACH.flatMap((each) => each.argumentSettings ?? []),
  settingsAmongFields: Object.assign(
    Object.create(null),
    ...EACH.map((each) => each.settingsAmongFields),
  ),
  heldFields: EACH.flatMap((each) => each.heldFields ?? []),
  heldArguments: EACH.flatMap((each) => each.heldArguments ?? []),
  heldBehind: EACH.flatMap((each) => each.heldBehind ?? []),
};
