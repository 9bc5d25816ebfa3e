// A format can add data, as from a request's context, and the next one in the chain prints it. Most
// add none, so a format gets an ordinary object, and its result is checked. Where a field that it
// added needs redacting, the line is made again, with a setter that redacts that field as it is set.
import { isObject, REDACTION_FAILED, setField } from '@blackbar/classify';
import type { Fields, Ledger } from '@blackbar/engine';
import { hasMethods, wrapMethod } from '../shared/methods.js';
import { AddedFields } from './added.js';
import { shareHiddenFields } from './hidden-fields.js';
import { copyOf, splatKeyOf } from './info.js';
import { repaired } from './repair.js';

export interface Format {
  transform(info: Fields, options: unknown): unknown;
  options?: unknown;
}

const MESSAGE = Symbol.for('message');

/** What winston's own formats write as text. */
const FORMATTED = ['level', 'message', 'timestamp', 'label', 'ms'];

/** A format may make its keys from data. */
const MAX_WATCHED_KEYS = 64;

/** The ledger of the line that each redacted info belongs to. */
export const lines = new WeakMap<object, Ledger>();

/** For each format, the keys under which it has added something to redact. */
const watchedKeys = new WeakMap<Format, Set<string>>();

/** Redacts the next value that is set under `key`. Returns the way to stop waiting for it. */
function watch(info: Fields, key: string, walk: AddedFields): () => void {
  const own = Object.getOwnPropertyDescriptor(info, key);
  if (own?.configurable === false || (!own && key in info)) return () => {};
  const stop = (): void => {
    if (Object.getOwnPropertyDescriptor(info, key)?.set !== set) return;
    if (own) Object.defineProperty(info, key, own);
    else delete info[key];
  };
  function set(value: unknown): void {
    stop();
    const shown = walk.shown(info, key, value);
    walk.sources.push({ [key]: shown });
    setField(info, key, shown);
  }
  const get = (): unknown => own?.value;
  Object.defineProperty(info, key, { get, set, enumerable: own?.enumerable, configurable: true });
  return stop;
}

function transform(format: Format, info: Fields, line: Ledger, keys: Set<string>): unknown {
  const spare = copyOf(info);
  // `splat()` takes arguments out of their list, and merges them into the info.
  const splatKey = splatKeyOf(info);
  const list = info[splatKey];
  const splat: unknown[] = Array.isArray(list) ? [...list] : [];
  if (splatKey in spare && splat.length > 0) spare[splatKey] = [...splat];
  const before = spare === info ? { ...info } : spare;
  const sources = [before, before.message, { [splatKey]: list }, ...splat];
  const walk = new AddedFields(line, sources, FORMATTED);

  const stops = keys.size === 0 ? [] : Array.from(keys, (key) => watch(info, key, walk));
  let result: unknown;
  let failure: { error: unknown } | undefined;
  try {
    result = format.transform(info, format.options);
  } catch (error) {
    // A container that it added may have refused to become text.
    failure = { error };
  }
  for (const stop of stops) stop();

  // A format's own object may be frozen, or one that it keeps.
  const isOwn = isObject(result) && result !== info;
  const checked = isOwn ? copyOf(result as Fields) : info;
  const changes = result || failure ? walk.redact(checked) : [];
  const unwatched = changes.filter(({ key }) => !keys.has(key));
  if (unwatched.length > 0 && keys.size + unwatched.length <= MAX_WATCHED_KEYS && spare !== info) {
    for (const { key } of unwatched) keys.add(key);
    return transform(format, shareHiddenFields(spare, info), line, keys);
  }
  if (failure) throw failure.error;
  if (changes.length > 0) {
    const text = checked[MESSAGE];
    try {
      if (typeof text === 'string') checked[MESSAGE] = repaired(text, changes);
    } catch {
      checked[MESSAGE] = REDACTION_FAILED;
    }
    result = checked;
  }
  if (isObject(result) && result !== info) lines.set(result, line);
  return result;
}

/** Calls `write`, a logger's or a transport's, with the format of that `owner` watched. */
export function withWatchedFormat(
  owner: { format?: Format },
  infos: object[],
  write: () => void,
): void {
  const { format } = owner;
  const line = infos.map((info) => lines.get(info)).find(Boolean);
  if (!format || line === undefined) return write();
  if (!watchedKeys.has(format)) watchedKeys.set(format, new Set());
  const lent: Format = {
    transform(given) {
      // The format may log, and the next info may be begun before `write` returns.
      owner.format = format;
      try {
        return transform(format, given, line, watchedKeys.get(format)!);
      } finally {
        if (infos.length > 1) owner.format = lent;
      }
    },
  };
  owner.format = lent;
  try {
    write();
  } finally {
    if (owner.format === lent) owner.format = format;
  }
}

const watchedTransports = new WeakSet<object>();

export function watchTransport(transport: { format?: Format }): void {
  if (!transport.format || watchedTransports.has(transport)) return;
  watchedTransports.add(transport);
  for (const name of ['_write', '_writev'].filter((each) => hasMethods(transport, each))) {
    wrapMethod(
      transport,
      name,
      (write) =>
        (given: Fields & { chunk: object }[], ...rest: unknown[]) => {
          const infos = name === '_write' ? [given] : given.map(({ chunk }) => chunk);
          withWatchedFormat(transport, infos, () => write.call(transport, given, ...rest));
        },
    );
  }
}
