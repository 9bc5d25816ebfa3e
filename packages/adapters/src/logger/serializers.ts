// A logger's `serializers` read an instance through its getters, where no walk would go. So for an
// instance the serializer runs first, and its result is redacted.
import {
  builtinOf,
  isContainer,
  isObject,
  isPlainObject,
  stored,
  withInnerMarks,
} from '@blackbar/classify';
import type { Fields, Walk } from '@blackbar/engine';
import { hasMarks } from '../shared/marks.js';
import { hasMethods, type Method } from '../shared/methods.js';

/** The redacted result of a serializer, by the object that the library gets for it. It is not serialized again. */
const results = new WeakMap<object, unknown>();
const passing = new WeakSet<Method>();

function passResults(serializers: Fields, key: string): void {
  const serialize = serializers[key] as Method;
  if (passing.has(serialize)) return;
  const pass = (value: object): unknown =>
    results.has(value) ? results.get(value) : serialize(value);
  passing.add(pass);
  serializers[key] = pass;
}

/** Whether a serializer may get the original. An error or a marked record must reach it redacted. */
function isInstance(value: unknown): value is Fields {
  if (!isObject(value) || isContainer(value) || hasMarks(value as unknown)) return false;
  return !isPlainObject(value) && builtinOf(value) === undefined;
}

function serialized(serializers: Fields, key: string, fields: Fields): unknown {
  const value = stored(fields, key);
  if (!hasMethods(serializers, key) || !isInstance(value)) return undefined;
  try {
    return withInnerMarks(value, (serializers[key] as Method)(value));
  } catch {
    // The library will meet the same failure, and report it.
    return undefined;
  }
}

export function redactFields(walk: Walk, fields: Fields, serializers: unknown): unknown {
  if (!isObject(serializers) || !isPlainObject(fields)) return walk.scrub(fields);
  const ready = Object.keys(serializers)
    .map((key) => [key, serialized(serializers, key, fields)] as const)
    .filter(([key, result]) => result !== undefined && result !== fields[key]);
  if (ready.length === 0) return walk.scrub(fields);
  const shown = walk.scrub({ ...fields, ...Object.fromEntries(ready) }) as Fields;
  for (const [key] of ready) {
    passResults(serializers, key);
    const result = shown[key];
    if (result === undefined) continue;
    const standIn = isObject(result) ? result : { toJSON: () => result };
    results.set((shown[key] = standIn), result);
  }
  return shown;
}
