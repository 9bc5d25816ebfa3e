// How a policy adds to those that it extends.
import { entriesOf } from './checks.js';
import type { Policy } from './policy.js';

type Table<T> = Readonly<Record<string, T>> | undefined;

/** A name that `later` has too moves to the end, since of two paths that match the later wins. */
function byName<T>(earlier: Table<T>, later: Table<T>): Table<T> {
  if (earlier === undefined || later === undefined) return later ?? earlier;
  const kept = entriesOf(earlier).filter(([name]) => !Object.hasOwn(later, name));
  return Object.fromEntries([...kept, ...entriesOf(later)]);
}

function addedUp<T>(earlier?: readonly T[], later?: readonly T[]): readonly T[] | undefined {
  return earlier && later ? [...new Set([...earlier, ...later])] : (later ?? earlier);
}

function merged(earlier: Policy, later: Policy): Policy {
  const unclassified = later.unclassified ?? earlier.unclassified;
  return {
    version: 1,
    keys: byName(earlier.keys, later.keys),
    recommended: (earlier.recommended ?? later.recommended) && {
      ...earlier.recommended,
      ...later.recommended,
      classes: byName(earlier.recommended?.classes, later.recommended?.classes),
    },
    classes: byName(earlier.classes, later.classes),
    fallback: later.fallback ?? earlier.fallback,
    paths: byName(earlier.paths, later.paths),
    keyNames: byName(earlier.keyNames, later.keyNames),
    patterns: addedUp(earlier.patterns, later.patterns),
    templates: byName(earlier.templates, later.templates),
    searchText: later.searchText ?? earlier.searchText,
    exempt: addedUp(earlier.exempt, later.exempt),
    unclassified: unclassified && {
      ...unclassified,
      allow: addedUp(earlier.unclassified?.allow, later.unclassified?.allow),
    },
    limits: byName(earlier.limits, later.limits),
  };
}

/** Maps merge by name and the later wins. Lists add up. A rule, or a list of keys, is replaced whole. */
export function mergePolicies(layers: readonly Policy[]): Policy {
  return layers.reduce(merged, { version: 1 });
}
