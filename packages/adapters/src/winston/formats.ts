// A format can add data, as from a request's context, and the next one in the chain prints it. So
// formats get the info behind a proxy that redacts what they set.
import { defineHidden, isObject, setField } from '@blackbar/classify';
import type { Fields } from '@blackbar/redact';
import type { Entry } from '../shared/entry.js';
import { hasMethods, wrapMethod } from '../shared/methods.js';

export interface Format {
  transform(info: Fields, options: unknown): unknown;
  options?: unknown;
}

interface Transport {
  format?: Format;
  logv?: unknown;
  _writev?: unknown;
}

/** The entry that each redacted info belongs to. */
export const entries = new WeakMap<object, Entry>();

const watchedTransports = new WeakSet<object>();

/** What winston's own formats write as text. */
const FORMATTED = new Set(['level', 'message', 'timestamp', 'label', 'ms']);

function redactField(entry: Entry, info: Fields, key: string, value: unknown): unknown {
  if (key === 'message' && typeof value === 'string') return entry.pass((walk) => walk.text(value));
  if (FORMATTED.has(key) && !isObject(value)) return value;
  return entry.scrub(value, entry.rules.root.step(key, value, info));
}

function transform(format: Format, info: Fields, entry: Entry): unknown {
  const proxy = new Proxy(info, {
    set(_, key, value: unknown): boolean {
      if (typeof key === 'symbol') return Reflect.set(info, key, value);
      setField(info, key, redactField(entry, info, key, value));
      return true;
    },
  });
  let result = format.transform(proxy, format.options);
  if (result === proxy) result = info;
  else if (isObject(result)) {
    // A format made an object of its own, which no transport has printed yet.
    for (const [key, value] of Object.entries(result))
      if (value !== info[key]) Reflect.set(result, key, redactField(entry, result, key, value));
  }
  if (isObject(result)) entries.set(result, entry);
  return result;
}

/** Calls `write`, a logger's or a transport's, with the format of that `owner` watched. */
export function withWatchedFormat(
  owner: { format?: Format },
  info: object,
  write: () => void,
): void {
  const { format } = owner;
  const entry = entries.get(info);
  if (!format || entry === undefined) return write();
  const lent: Format = {
    transform(given) {
      // The next info may be begun before `write` returns.
      owner.format = format;
      return transform(format, given, entry);
    },
  };
  owner.format = lent;
  try {
    write();
  } finally {
    if (owner.format === lent) owner.format = format;
  }
}

export function watchTransport(transport: Transport): void {
  if (!transport.format || watchedTransports.has(transport) || !hasMethods(transport, '_write'))
    return;
  watchedTransports.add(transport);
  wrapMethod(
    transport,
    '_write',
    (write) =>
      (info: object, ...rest: unknown[]) =>
        withWatchedFormat(transport, info, () => write.call(transport, info, ...rest)),
  );
  // With no `logv`, a batch is only formatted and logged one by one, as the stream does without it.
  if (!transport.logv) defineHidden(transport, '_writev', undefined);
}
