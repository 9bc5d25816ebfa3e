import { channel } from 'node:diagnostics_channel';
import { isObject, REDACTION_FAILED } from '@blackbar/classify';
import { AS_ITSELF, escaped, type Fields, type Rules, Walk } from '@blackbar/redact';
import type { Bindings } from './bindings.js';
import { addFields, redactFields, type SerializerFor } from './fields.js';
import { flatten } from './flatten.js';
import { type Logger, RULES, type Serializer, type Symbols } from './internals.js';
import { readsRecords, withRedactedMetadata } from './metadata.js';
import { partOf, serialize } from './serialized.js';

/** Sentry and others read each line here, so where one listens, pino must write the line. */
const CHANNELS = ['start', 'end'].map((event) => channel(`tracing:pino_asJson:${event}`));

function isListenedTo(): boolean {
  return CHANNELS[0]!.hasSubscribers || CHANNELS[1]!.hasSubscribers;
}

/** Stands in for the two steps by which pino makes a line. */
export class Lines {
  private readonly pino: Pick<Logger, 'write' | 'asJson'>;
  // These are the same for a whole family of loggers.
  private readonly errorKey: string;
  private readonly messageKey: string;
  private readonly nestedLead: string;
  private readonly end: string;
  private readonly messageLead: string;
  private readonly messageEnd: string;
  private readonly stringify: (value: unknown) => string | undefined;
  /** The last table of pino's own `redact` paths that was found empty. A table never changes. */
  private emptyPaths: object | undefined;

  constructor(
    root: Logger,
    private readonly symbols: Symbols,
    private readonly bindings: Bindings,
  ) {
    this.pino = { write: root[symbols.write], asJson: root[symbols.asJson] };
    this.errorKey = root[symbols.errorKey];
    this.messageKey = root[symbols.messageKey];
    this.nestedLead = root[symbols.nestedKeyStr];
    this.end = root[symbols.end];
    this.messageLead = [',"', this.messageKey, '":"'].join('');
    this.messageEnd = ['"', this.end].join('');
    this.stringify = (value) => bindings.stringify(value, root[symbols.stringifySafe]);
  }

  /** Runs before pino merges the mixin in, and before it takes the message from an error. */
  write(logger: Logger, logged: unknown, message: unknown, level: number): void {
    const rules = logger[RULES];
    if (rules === undefined) return this.pino.write.call(logger, logged, message, level);
    const record = flatten(logged, rules);
    const text = isObject(record) ? this.messageFor(logger, record, message, rules) : message;
    const { stream } = this.symbols;
    const writer = readsRecords(logger[stream])
      ? withRedactedMetadata(logger, stream, rules)
      : logger;
    this.pino.write.call(writer, record, text, level);
  }

  asJson(logger: Logger, merged: Fields, message: unknown, level: number, time: string): string {
    const rules = logger[RULES];
    if (rules === undefined) return this.pino.asJson.call(logger, merged, message, level, time);
    const { symbols } = this;
    const bindings = this.bindings.textOf(logger, rules);
    const { log } = logger[symbols.formatters];
    const record: Fields = log ? flatten(log(merged), rules) : merged;
    const serializers = logger[symbols.serializers];

    const isText =
      message === undefined ||
      (typeof message === 'string' && serializers[this.messageKey] === undefined);
    if (!isText || this.hasPaths(logger[symbols.stringifiers]) || isListenedTo()) {
      return this.byPino(logger, record, message, level, time, rules);
    }
    const start: string = logger[symbols.lsCache][level] + time + bindings;
    let line = addFields(start, record, rules, this.serializerFor(serializers), this.stringify);
    if (this.nestedLead !== '' && line !== start)
      line = `${start}${this.nestedLead}${line.slice(start.length + 1)}}`;
    if (message === undefined) return line + this.end;
    return line + this.messageLead + escaped(message as string) + this.messageEnd;
  }

  /** Has pino write a redacted copy of the record, with its formatter and serializers already run. */
  private byPino(
    logger: Logger,
    record: Fields,
    message: unknown,
    level: number,
    time: string,
    rules: Rules,
  ): string {
    const { symbols } = this;
    const serializers: Record<string, Serializer | undefined> = logger[symbols.serializers];
    const { errorKey } = this;
    const fields = redactFields(record, rules, this.serializerFor(serializers));
    const serializer = message === undefined ? undefined : serializers[this.messageKey];
    const text = serializer
      ? serialize(new Walk(rules, AS_ITSELF), serializer, message, rules.free)
      : message;

    const writer = Object.create(logger) as Logger;
    writer[symbols.stringify] = this.bindings.stringify;
    writer[symbols.formatters] = {};
    writer[symbols.serializers] = Object.create(null);
    const serialized = fields[errorKey];
    if (isObject(serialized) && isListenedTo()) {
      // A listener expects the error itself.
      fields[errorKey] = new Walk(rules, AS_ITSELF).field(record, errorKey, rules.root);
      writer[symbols.serializers][errorKey] = () => serialized;
    }
    return this.pino.asJson.call(writer, fields, text, level, time);
  }

  private serializerFor(serializers: Record<string, Serializer | undefined>): SerializerFor {
    return (key) => serializers[key] ?? (key === this.errorKey ? serializers.err : undefined);
  }

  private hasPaths(paths: object): boolean {
    if (paths === this.emptyPaths) return false;
    if (Reflect.ownKeys(paths).length > 0) return true;
    this.emptyPaths = paths;
    return false;
  }

  /** A message that is the logged error's own is data. pino makes one so, and so does Fastify. */
  private messageFor(logger: Logger, record: Fields, message: unknown, rules: Rules): unknown {
    const { symbols } = this;
    try {
      const { errorKey } = this;
      const error = record instanceof Error ? (record as unknown as Fields) : record[errorKey];
      if (!isObject(error) || error.message === undefined) return message;
      const prefix: string = message === undefined ? '' : (logger[symbols.msgPrefix] ?? '');
      const isErrors =
        message === undefined
          ? error === record || record[this.messageKey] === undefined
          : typeof error.message === 'string' && message === prefix + error.message;
      if (!isErrors) return message;

      const walk = new Walk(rules, AS_ITSELF);
      const place = rules.root.step(errorKey);
      const part = partOf(walk, error, 'message', place);
      // A path may take the error whole.
      const shown = place.dataClass && part === error.message ? walk.visit(part, place) : part;
      return prefix === '' ? shown : prefix + shown;
    } catch {
      return message ?? REDACTION_FAILED;
    }
  }
}
