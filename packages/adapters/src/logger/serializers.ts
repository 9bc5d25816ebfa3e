// bunyan's serializers read a request through its getters and its socket, where no path would lead.
// So for a stream the serializer runs first, and its result is redacted.
import { isObject, isPlainObject } from '@blackbar/classify';
import type { Fields } from '@blackbar/redact';
import { hasMethods, type Method } from '../shared/methods.js';
import type { LoggerWalk } from './walk.js';

/** What the library must not serialize again. */
const results = new WeakSet<object>();
const passing = new WeakSet<Method>();

function passResults(serializers: Fields, key: string): void {
  const serialize = serializers[key] as Method;
  if (passing.has(serialize)) return;
  const pass = (value: object): unknown => (results.has(value) ? value : serialize(value));
  passing.add(pass);
  serializers[key] = pass;
}

function serialized(serializers: Fields, key: string, fields: Fields): unknown {
  const value: unknown = Object.getOwnPropertyDescriptor(fields, key)?.value;
  if (!hasMethods(serializers, key) || !hasMethods(value, 'pipe', 'on')) return undefined;
  try {
    return (serializers[key] as Method)(value);
  } catch {
    // The library will meet the same failure, and report it.
    return undefined;
  }
}

export function redactFields(walk: LoggerWalk, fields: Fields, serializers: unknown): unknown {
  if (!isObject(serializers) || !isPlainObject(fields)) return walk.scrub(fields);
  const ready = Object.keys(serializers)
    .map((key) => [key, serialized(serializers, key, fields)] as const)
    .filter(([, result]) => isObject(result) && isPlainObject(result));
  if (ready.length === 0) return walk.scrub(fields);
  const shown = walk.scrub({ ...fields, ...Object.fromEntries(ready) }) as Fields;
  for (const [key] of ready) {
    passResults(serializers, key);
    if (isObject(shown[key])) results.add(shown[key]);
  }
  return shown;
}
