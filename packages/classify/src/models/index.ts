// What the rest of the package asks about an ORM's objects. The answers come from the profiles.
import { orFailed } from '../values/placeholder.js';
import { type Fields, isObject } from '../values/protocol.js';
import * as list from './list.js';
import type { ModelLayout, OrmProfile } from './profile.js';

const PROFILES: readonly OrmProfile[] = /* @__PURE__ */ Object.values(list);
const LAYOUTS = /* @__PURE__ */ PROFILES.flatMap(({ model }) => model ?? []);

export const INSPECT_ALIASES: readonly string[] = /* @__PURE__ */ PROFILES.flatMap(
  ({ inspectAlias }) => inspectAlias ?? [],
);

type Questions = Required<Omit<OrmProfile, 'model' | 'operators' | 'inspectAlias'>>;

/** The answer of the profile that knows `value`, or `undefined` if none does. */
export function askOrms<Q extends keyof Questions>(
  question: Q,
  value: object,
): ReturnType<Questions[Q]> | undefined {
  for (const profile of PROFILES) {
    const answer = profile[question]?.(value as Fields);
    if (answer) return answer as ReturnType<Questions[Q]>;
  }
  return undefined;
}

/** Whether a symbol may be a key of a query. Any registered one may. */
export function isOperator(key: symbol): boolean {
  return (
    Boolean(Symbol.keyFor(key)) ||
    PROFILES.some(({ operators }) => operators?.test(key.description ?? ''))
  );
}

export function layoutOf(model: object): ModelLayout | undefined {
  return LAYOUTS.find(({ sign }) => sign in model);
}

export function columnsKeyOf(model: object): string | undefined {
  return layoutOf(model)?.columnsKey;
}

/** The object in which a model stores its columns. Any other value has none. */
export function columnsOf(model: object): Fields | undefined {
  const key = columnsKeyOf(model);
  const columns = key && (model as Fields)[key];
  return isObject(columns) ? columns : undefined;
}

/** What a model stores, whatever its getters and its `toJSON` withhold. */
export function rowOf(model: Fields): Fields | undefined {
  const columns = columnsOf(model);
  return columns && (layoutOf(model)!.rowOf?.(model, columns) ?? { ...columns });
}

/**
 * What the program's own getters return for a model's columns, which may be containers. A getter
 * often throws on a column that was not loaded, and then gives a marker.
 */
export function getterResultsOf(model: Fields): [key: string, result: unknown][] {
  const layout = layoutOf(model);
  return (layout?.getterKeysOf?.(model) ?? []).map((key) => [
    key,
    orFailed(() => (layout!.get ? layout!.get(model, key) : model[key])),
  ]);
}
