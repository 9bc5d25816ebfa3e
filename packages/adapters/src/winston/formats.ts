// A format can add data, as from a request's context, and the next one in the chain prints it. Most
// add none, so a format gets an ordinary object, and its result is checked. Where a field that it
// added needs redacting, the line is made again, with a setter that redacts that field as it is set.
import { isObject, REDACTION_FAILED, setField } from '@blackbar/classify';
import type { Fields, Ledger } from '@blackbar/engine';
import { hasMethods, type Method, onceEach, wrapMethod } from '../shared/methods.js';
import { writingRedacted } from '../shared/outlets.js';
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

/** The ledger of each redacted info that waits for a format. An entry is costly, so most lines have none. */
export const lines = new WeakMap<object, Ledger>();

/** For each format, the keys under which it has added something to redact. */
const watchedKeys = new WeakMap<Format, Set<string>>();

/** Redacts the next value that is set under `key`. Returns the way to stop waiting for it. */
function watch(info: Fields, key: string, added: AddedFields): () => void {
  const own = Object.getOwnPropertyDescriptor(info, key);
  if (own?.configurable === false || (!own && key in info)) return () => {};
  const stop = (): void => {
    if (Object.getOwnPropertyDescriptor(info, key)?.set !== set) return;
    if (own) Object.defineProperty(info, key, own);
    else delete info[key];
  };
  function set(value: unknown): void {
    stop();
    const shown = added.shown(info, key, value);
    added.sources.push({ [key]: shown });
    setField(info, key, shown);
  }
  const get = (): unknown => own?.value;
  Object.defineProperty(info, key, { get, set, enumerable: own?.enumerable, configurable: true });
  return stop;
}

function transform(format: Format, info: Fields, line: Ledger): unknown {
  const spare = copyOf(info);
  const before = spare === info ? { ...info } : spare;
  const sources = [before, before.message];
  // `splat()` takes arguments out of their list, and merges them into the info.
  const splatKey = splatKeyOf(info);
  const list = info[splatKey];
  if (Array.isArray(list)) {
    if (splatKey in spare) spare[splatKey] = list.slice();
    if (splatKey === 'splat') sources.push({ splat: list });
    for (const each of list) sources.push(each);
  }
  const added = new AddedFields(line, sources, FORMATTED);

  const keys = watchedKeys.get(format);
  const stops = keys && Array.from(keys, (key) => watch(info, key, added));
  let result: unknown;
  let failure: { error: unknown } | undefined;
  try {
    result = format.transform(info, format.options);
  } catch (error) {
    // A container that it added may have refused to become text.
    failure = { error };
  }
  stops?.forEach((stop) => stop());

  // A format's own object may be frozen, or one that it keeps.
  const checked = isObject(result) && result !== info ? copyOf(result) : info;
  const changes = result || failure ? added.redact(checked) : [];
  if (changes.length > 0 && spare !== info) {
    const wanted = new Set([...(keys ?? []), ...changes.map(({ key }) => key)]);
    if (wanted.size > (keys?.size ?? 0) && wanted.size <= MAX_WATCHED_KEYS) {
      watchedKeys.set(format, wanted);
      return transform(format, shareHiddenFields(spare, info), line);
    }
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
  return result;
}

/** Stands in for the format of a logger or a transport, while that writes one line. */
export class WatchedFormat implements Format {
  private readonly format: Format;

  constructor(
    private readonly owner: { format?: Format },
    private readonly line: Ledger,
  ) {
    this.format = owner.format!;
  }

  /** Calls one of the owner's methods, with this as its format. */
  during(write: Method, args: unknown[]): void {
    const { owner } = this;
    owner.format = this;
    try {
      write.apply(owner, args);
    } finally {
      if (owner.format === this) owner.format = this.format;
    }
  }

  transform(info: Fields): unknown {
    const { owner, format, line } = this;
    // The format may log, and the next info may be begun before the write returns.
    owner.format = format;
    const result = transform(format, info, line);
    if (isObject(result) && result !== info) lines.set(result, line);
    return result;
  }
}

type Done = (error?: unknown) => void;

export const watchTransport = /* @__PURE__ */ onceEach((transport: { format?: Format }) => {
  function run(write: Method, info: object, args: unknown[]): void {
    const line = lines.get(info);
    if (!transport.format || line === undefined) write.apply(transport, args);
    else new WatchedFormat(transport, line).during(write, args);
  }
  if (hasMethods(transport, '_write'))
    wrapMethod(transport, '_write', (write) => (...args: [info: object]) => {
      const job = (): void => run(write, args[0], args);
      // Under the flag, standard output must know a line for redacted, also if a slow transport held it back.
      return lines.has(args[0]) ? writingRedacted(job) : job();
    });
  if (!hasMethods(transport, '_writev')) return;
  wrapMethod(transport, '_writev', (write) => (batch: { chunk: object }[], done: Done) => {
    // A transport with `logv` takes the batch as it is, and runs no format.
    if (!transport.format || hasMethods(transport, 'logv'))
      return write.call(transport, batch, done);
    // One by one, since each line has a ledger of its own.
    let left = batch.length;
    let failure: unknown;
    for (const each of batch) {
      const doneWithOne: Done = (error) => {
        failure ??= error;
        if (--left === 0) done(failure);
      };
      run(write, each.chunk, [[each], doneWithOne]);
    }
  });
});
