import { channel } from 'node:diagnostics_channel';
import { isObject, REDACTION_FAILED, setField } from '@blackbar/classify';
import {
  AS_ITSELF,
  AS_JSON,
  AS_JSON_COPY,
  escaped,
  type Fields,
  Ledger,
  type Rules,
  Walk,
} from '@blackbar/engine';
import { outlets } from '../shared/outlets.js';
import { redactArguments, searchFormatted } from './arguments.js';
import type { Bindings } from './bindings.js';
import { addFields, redactFields, type SerializerFor } from './fields.js';
import { flatten } from './flatten.js';
import { formatted } from './formatter.js';
import {
  type Call,
  type Logger,
  RULES,
  renewLevelMethods,
  type Serializer,
  type Symbols,
} from './internals.js';
import { readsRecords, withRedactedMetadata } from './metadata.js';
import type { Printer } from './printer.js';
import { partOf, redactSerialized, serialized } from './serialized.js';

/** Sentry and others read each line here, so where one listens, pino must write the line. */
const CHANNELS = ['start', 'end'].map((event) => channel(`tracing:pino_asJson:${event}`));

function isListenedTo(): boolean {
  return CHANNELS[0]!.hasSubscribers || CHANNELS[1]!.hasSubscribers;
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
  private call: Call | undefined;
  private readonly outlets = outlets();

  constructor(
    root: Logger,
    private readonly symbols: Symbols,
    private readonly bindings: Bindings,
    private readonly printer: Printer,
  ) {
    this.pino = { write: root[symbols.write], asJson: root[symbols.asJson] };
    this.errorKey = root[symbols.errorKey];
    this.messageKey = root[symbols.messageKey];
    this.nestedLead = root[symbols.nestedKeyStr];
    this.end = root[symbols.end];
    this.messageLead = [',"', this.messageKey, '":"'].join('');
    this.messageEnd = ['"', this.end].join('');
  }

  /** Runs before pino formats the message. */
  log(logger: Logger, args: unknown[], method: (...args: unknown[]) => void): void {
    const rules = logger[RULES];
    if (rules === undefined) return method.apply(logger, args);
    const outer = this.call;
    const { recent } = rules;
    const relay = recent?.relay;
    const parent = rules.finders && this.bindings.of(logger, rules).ledger;
    const call = { logger, ledger: new Ledger(rules, parent), args, message: undefined };
    const { isRedacted } = this.outlets;
    this.call = call;
    try {
      call.args = redactArguments(args, rules, call, this.printer);
      if (call.args.length === 2) method.call(logger, call.args[0], call.args[1]);
      else method.apply(logger, call.args);
    } finally {
      this.call = outer;
      this.outlets.isRedacted = isRedacted;
      if (recent !== undefined) recent.relay = relay;
    }
  }

  /** Runs before pino merges the mixin in, and before it takes the message from an error. */
  write(logger: Logger, logged: unknown, message: unknown, level: number): void {
    const rules = logger[RULES];
    if (rules === undefined) return this.pino.write.call(logger, logged, message, level);
    if (this.call?.logger !== logger) return this.writeUnhooked(logger, logged, message, level);
    const record = flatten(logged, rules);
    const text = isObject(record) ? this.messageFor(logger, record, message, rules) : message;
    const { stream } = this.symbols;
    const writer = readsRecords(logger[stream])
      ? withRedactedMetadata(logger, this.symbols, this.call)
      : logger;
    this.pino.write.call(writer, record, text, level);
  }

  /** Whether the arguments of the call under way have been redacted. */
  get isInCall(): boolean {
    return this.call !== undefined;
  }

  /**
   * A child from before the protection may have level methods of its own, which lack our hook. They
   * are made again. This one message may have raw arguments in it, so it counts as data.
   */
  private writeUnhooked(logger: Logger, logged: unknown, message: unknown, level: number): void {
    renewLevelMethods(logger, this.symbols);
    this.log(logger, [], () => {
      const shown = this.newWalk(logger[RULES]!).scrub(message);
      this.write(logger, logged, shown, level);
    });
  }

  asJson(logger: Logger, merged: Fields, message: unknown, level: number, time: string): string {
    const rules = logger[RULES];
    if (rules === undefined) return this.pino.asJson.call(logger, merged, message, level, time);
    const { symbols, call } = this;
    const bindings = this.bindings.of(logger, rules).text;
    const serializers = logger[symbols.serializers];
    const isText =
      message === undefined || (typeof message === 'string' && !serializers[this.messageKey]);
    // pino's paths and its listeners look at the objects themselves, and not only at their JSON.
    const needsObjects = this.printer.hasPaths(logger) || isListenedTo();
    const walk = new Walk(rules, needsObjects ? AS_JSON : AS_JSON_COPY, call).enterRecord();
    const { log } = logger[symbols.formatters];
    const record = log ? formatted(walk, log, merged) : merged;
    // The message may hold the results of its arguments.
    walk.ledger.keepResults();

    const line =
      needsObjects || !isText
        ? this.byPino(logger, walk, record, message, level, time)
        : walk.settle(() => {
            const start: string = logger[symbols.lsCache][level] + time + bindings;
            const fields = addFields(
              start,
              walk,
              record,
              this.serializerFor(serializers),
              this.printer,
            );
            return this.finish(start, fields, this.searched(walk, message) as string | undefined);
          });
    this.relay(rules, line);
    if (call !== undefined) {
      // All that is left of the call is to write the line.
      this.outlets.release?.();
      this.outlets.isRedacted = true;
    }
    return line;
  }

  /** Tells other protected libraries that this line is redacted, for as long as the call lasts. */
  private relay({ recent }: Rules, line: string): void {
    if (recent !== undefined && this.call !== undefined)
      recent.relay = { line, ledger: this.call.ledger };
  }

  /** `line` is `start` and then the record's fields. */
  private finish(start: string, line: string, message: string | undefined): string {
    if (this.nestedLead !== '' && line !== start)
      line = `${start}${this.nestedLead}${line.slice(start.length + 1)}}`;
    if (message === undefined) return line + this.end;
    return line + this.messageLead + escaped(message) + this.messageEnd;
  }

  private searched(walk: Walk, message: unknown): unknown {
    const shown =
      typeof message === 'string' ? searchFormatted(walk, message, this.call?.args) : message;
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
          redactFields(walk, record, this.serializerFor(serializers), this.printer),
          this.searched(walk, message),
        ] as const,
    );
    const shown = serializer
      ? redactSerialized(this.newWalk(rules), serialized(serializer, text), rules.free)
      : text;

    const writer = Object.create(logger) as Logger;
    writer[symbols.stringify] = this.printer.stringify;
    writer[symbols.formatters] = {};
    writer[symbols.serializers] = Object.create(null);
    if (isListenedTo()) {
      const relayed = logger[symbols.chindings] + this.printer.text([fields, shown]);
      // A listener may read what JSON does not, such as an error's message or a map.
      const own = this.newWalk(rules);
      for (const [key, written] of Object.entries(fields)) {
        if (!isObject(written)) continue;
        const isLogged = key in record && (key === errorKey || !serializers[key]);
        const value = isLogged ? record[key] : written;
        setField(fields, key, own.scrub(value, rules.root.step(key, value, record)));
        writer[symbols.serializers][key] = () => written;
      }
      this.relay(rules, relayed);
    }
    return this.pino.asJson.call(writer, fields, shown, level, time);
  }

  private newWalk(rules: Rules): Walk {
    return new Walk(rules, AS_ITSELF, this.call);
  }

  private serializerFor(serializers: Record<string, Serializer | undefined>): SerializerFor {
    return (key) => serializers[key] || (key === this.errorKey && serializers.err) || undefined;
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
