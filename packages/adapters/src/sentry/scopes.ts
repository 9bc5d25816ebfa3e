// A scope spreads what it is given, so `setUser(customer)` would lose a record's marks before any
// hook ran. Scopes are therefore made to turn the marks into containers first. That needs no engine.
import { isObject } from '@blackbar/classify';
import type { Fields } from '@blackbar/engine';
import { hasMarks, keepMarksIn, spreadable } from '../shared/marks.js';
import { hasMethods } from '../shared/methods.js';

const SPREAD = ['user', 'extra', 'tags', 'attributes', 'contexts'];

/** An event or a capture context, with the marks kept in those parts that Sentry spreads. */
export function withMarksKept<T>(context: T): T {
  const keys = isObject(context) ? SPREAD.filter((key) => hasMarks(context[key])) : [];
  if (keys.length === 0) return context;
  const parts = keys.map((key) => [key, spreadable((context as Fields)[key])]);
  return { ...context, ...Object.fromEntries(parts) } as T;
}

/** Whether a scope was found. Each version of the SDK keeps its first one in this global. */
export function keepMarksInScopes(): boolean {
  const carriers = Object.values((globalThis as { __SENTRY__?: Fields }).__SENTRY__ ?? {});
  const scopes = carriers
    .map((carrier) => (isObject(carrier) ? carrier.defaultCurrentScope : undefined))
    .filter((scope) => hasMethods(scope, 'setUser', 'update', 'clone', 'addEventProcessor'));
  for (const scope of scopes) {
    keepMarksIn(Object.getPrototypeOf(scope) as object, {
      setUser: [0, spreadable],
      setExtras: [0, spreadable],
      setTags: [0, spreadable],
      setAttributes: [0, spreadable],
      update: [0, withMarksKept],
    });
  }
  return scopes.length > 0;
}
