import { channel } from 'node:diagnostics_channel';
import { isObject, REDACTION_FAILED } from '@blackbar/classify';
import { AS_ITSELF, type Fields, type Rules, Walk } from '@blackbar/redact';
import { redactArguments } from './arguments.js';
import type { Bindings } from './bindings.js';
import { addFields, enterRecord, redactFields, type SerializerFor } from './fields.js';
import { flatten } from './flatten.js';
import { type Logger, RULES, type Serializer, type Symbols } from './internals.js';
import { escaped } from './json/quote.js';
import { readsRecords, withRedactedMetadata } from './metadata.js';
import { partOf, serialize } from './serialized.js';

/** Sentry and others read each line here, so where one listens, pino must write the line. */
const CHANNELS = ['start', 'end'].map((event) => channel(`tracing:pino_asJson:${event}`));

function isListenedTo(): boolean {
  return CHANNELS[0]!.hasSubscribers || CHANNELS[1]!.hasSubscribers;
}

/** What the steps of one log call share. */
interface Call {
  readonly search: Walk['search'];
  /** The message as it was written. */
  message: unknown;
}

/** Stands in for the three steps by which pino makes a line. */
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
  private call: Call | undefined;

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

  /** Runs before pino formats the message. */
  log(logger: Logger, args: unknown[], method: (...args: unknown[]) => void): void {
    const rules = logger[RULES];
    if (rules === undefined) return method.apply(logger, args);
    const outer = this.call;
    const { relayedLine } = rules;
    this.call = { search: rules.newSearch(), message: undefined };
    try {
      method.apply(
        logger,
        redactArguments(args, () => this.newWalk(rules)),
      );
    } finally {
      this.call = outer;
      rules.relayedLine = relayedLine;
    }
  }

  /** Runs before pino merges the mixin in, and before it takes the message from an error. */
  write(logger: Logger, logged: unknown, message: unknown, level: number): void {
    const rules = logger[RULES];
    if (rules === undefined) return this.pino.write.call(logger, logged, message, level);
    const record = flatten(logged, rules);
    const text = isObject(record) ? this.messageFor(logger, record, message, rules) : message;
    const { stream } = this.symbols;
    const writer = readsRecords(logger[stream])
      ? withRedactedMetadata(logger, stream, (lastObj, lastMsg) => ({
          lastObj: this.newWalk(rules).scrub(lastObj),
          lastMsg: this.call ? this.call.message : lastMsg,
        }))
      : logger;
    this.pino.write.call(writer, record, text, level);
  }

  asJson(logger: Logger, merged: Fields, message: unknown, level: number, time: string): string {
    const rules = logger[RULES];
    if (rules === undefined) return this.pino.asJson.call(logger, merged, message, level, time);
    const { symbols, call } = this;
    const bindings = this.bindings.textOf(logger, rules);
    const { log } = logger[symbols.formatters];
    const record: Fields = log ? flatten(log(merged), rules) : merged;
    const serializers = logger[symbols.serializers];
    const walk = enterRecord(rules, call?.search);
    // The message may hold the results of its arguments.
    walk.search?.keepResults();

    const isText =
      message === undefined ||
      (typeof message === 'string' && serializers[this.messageKey] === undefined);
    const line =
      !isText || this.hasPaths(logger[symbols.stringifiers]) || isListenedTo()
        ? this.byPino(logger, walk, record, message, level, time)
        : walk.settle(() => {
            const start: string = logger[symbols.lsCache][level] + time + bindings;
            const fields = addFields(
              start,
              walk,
              record,
              this.serializerFor(serializers),
              this.stringify,
            );
            return this.finish(start, fields, this.searched(walk, message) as string | undefined);
          });
    if (call !== undefined) rules.relayedLine = line;
    return line;
  }

  /** `line` is `start` and then the record's fields. */
  private finish(start: string, line: string, message: string | undefined): string {
    if (this.nestedLead !== '' && line !== start)
      line = `${start}${this.nestedLead}${line.slice(start.length + 1)}}`;
    if (message === undefined) return line + this.end;
    return line + this.messageLead + escaped(message) + this.messageEnd;
  }

  private searched(walk: Walk, message: unknown): unknown {
    const shown = typeof message === 'string' ? walk.text(message) : message;
    if (this.call !== undefined) this.call.message = shown;
    return shown;
  }

  /** Has pino write a redacted copy of the record, with its formatter and serializers already run. */
  private byPino(
    logger: Logger,
    walk: Walk,
    record: Fields,
    message: unknown,
    level: number,
    time: string,
  ): string {
    const { symbols, errorKey } = this;
    const { rules } = walk;
    const serializers: Record<string, Serializer | undefined> = logger[symbols.serializers];
    const serializer = message === undefined ? undefined : serializers[this.messageKey];
    const [fields, text] = walk.settle(
      () =>
        [
          redactFields(walk, record, this.serializerFor(serializers)),
          this.searched(walk, message),
        ] as const,
    );
    const shown = serializer ? serialize(this.newWalk(rules), serializer, text, rules.free) : text;

    const writer = Object.create(logger) as Logger;
    writer[symbols.stringify] = this.bindings.stringify;
    writer[symbols.formatters] = {};
    writer[symbols.serializers] = Object.create(null);
    if (isListenedTo()) {
      const relayed = logger[symbols.chindings] + this.stringify([fields, shown]);
      const serialized = fields[errorKey];
      if (isObject(serialized)) {
        // A listener expects the error itself.
        const own = this.newWalk(rules);
        fields[errorKey] = own.settle(() => own.field(record, errorKey, rules.root));
        writer[symbols.serializers][errorKey] = () => serialized;
      }
      if (this.call !== undefined) rules.relayedLine = relayed;
    }
    return this.pino.asJson.call(writer, fields, shown, level, time);
  }

  private newWalk(rules: Rules): Walk {
    return new Walk(rules, AS_ITSELF, this.call?.search);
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

      const walk = this.newWalk(rules);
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
