// pino writes bindings to text once, when they are bound. They are redacted just before that.
import { isPlaceholder, REDACTION_FAILED, sourceOf } from '@blackbar/classify';
import {
  AS_ITSELF,
  AS_JSON,
  AS_JSON_COPY,
  type Fields,
  Ledger,
  type Rules,
  Walk,
} from '@blackbar/engine';
import { redactFields, type SerializerFor } from './fields.js';
import { flattenBindings } from './flatten.js';
import { type Logger, RULES, type Symbols } from './internals.js';
import type { Printer } from './printer.js';

/** On a logger: its bindings, as of when they were last known to be redacted. */
const BOUND: unique symbol = Symbol.for('blackbar.pino.bound');

export interface Bound {
  readonly text: string;
  readonly rules: Rules;
  /** What was redacted in the text. It is the parent of each line's ledger, so copies are found there. */
  readonly ledger: Ledger | undefined;
}

function parse(text: string): Fields {
  try {
    return JSON.parse(`{${text.slice(1)}}`) as Fields;
  } catch {
    return { bindings: REDACTION_FAILED };
  }
}

const NO_SERIALIZERS: SerializerFor = () => undefined;

function noop(): void {}

/** pino's own `onChild`, once it has been seen. It does nothing, so it need not be held back. */
let emptyHook: unknown;

export class Bindings {
  private readonly pino: Pick<Logger, 'child' | 'setBindings'>;
  /** The fields that pino adds itself. Strict mode leaves them. */
  private readonly envelope: Fields;
  /** What pino takes for a logger with no serializers and no formatter. */
  private readonly writer: Logger;

  constructor(
    root: Logger,
    private readonly symbols: Symbols,
    private readonly printer: Printer,
  ) {
    this.pino = { child: root.child, setBindings: root.setBindings };
    const { pid, hostname, name } = parse(root[symbols.chindings]);
    this.envelope = { pid, hostname, name };
    this.writer = {
      [symbols.stringify]: printer.stringify,
      [symbols.stringifySafe]: root[symbols.stringifySafe],
      [symbols.serializers]: Object.create(null),
      [symbols.formatters]: { bindings: (fields: Fields) => fields },
    };
  }

  /** A logger's bindings. Those that were bound before it had these rules get all but marks and types. */
  of(logger: Logger, rules: Rules): Bound {
    const text: string = logger[this.symbols.chindings];
    const known = logger[BOUND]?.() as Bound | undefined;
    if (known?.text === text && known.rules === rules) return known;
    // Another engine's tokens must not be hashed again.
    const ledger = new Ledger(rules);
    for (const token of known?.ledger?.allResults ?? []) {
      rules.recent?.keep(token);
      ledger.addResult(token);
    }
    const fields = parse(text);
    const earlier = { text, rules, ledger: ledger.asParent() };
    const [shown, bound] = this.redact(logger, fields, earlier, NO_SERIALIZERS);
    for (const [key, value] of Object.entries(fields)) {
      // A key that was redacted must not come back.
      if (!Object.hasOwn(shown, key)) continue;
      // A token of a placeholder would be the same for every customer.
      if (isPlaceholder(value) || (value === this.envelope[key] && !rules.root.step(key).dataClass))
        shown[key] = value;
    }
    const json = JSON.stringify(shown);
    return this.keep(
      logger,
      bound,
      json === JSON.stringify(fields) ? text : `,${json.slice(1, -1)}`,
    );
  }

  set(logger: Logger, bindings: Fields): void {
    const rules = logger[RULES];
    if (rules === undefined) return this.pino.setBindings.call(logger, bindings);
    const { symbols } = this;
    const serializers = logger[symbols.serializers];
    const record = flattenBindings(
      logger[symbols.formatters].bindings(flattenBindings(bindings, rules)),
      rules,
    );
    const earlier = this.of(logger, rules);
    const [fields, bound] = this.redact(
      logger,
      record,
      earlier,
      (key) => serializers[key] || undefined,
    );
    const { writer } = this;
    writer[symbols.chindings] = earlier.text;
    writer[symbols.stringifiers] = logger[symbols.stringifiers];
    this.pino.setBindings.call(writer, fields);
    this.keep(logger, bound, writer[symbols.chindings]);
  }

  /** Has pino make a child with no bindings, since its serializers are only known afterwards. */
  child(parent: Logger, bindings: Fields, options?: Logger): Logger {
    const rules = parent[RULES];
    if (rules === undefined || !bindings) return this.pino.child.call(parent, bindings, options);
    const { symbols } = this;
    const earlier = this.of(parent, rules);
    if (options === undefined && parent.onChild === emptyHook) {
      // Nearly every child is made so. With no serializer to run, pino can take the fields at once.
      const record = flattenBindings(bindings, rules);
      const serializers = parent[symbols.serializers];
      if (!Object.keys(record).some((key) => serializers[key])) {
        const [fields, bound] = this.redact(parent, record, earlier, NO_SERIALIZERS);
        const child = this.pino.child.call(parent, fields) as Logger;
        this.keep(child, bound, child[symbols.chindings]);
        return child;
      }
    }

    const formatter: unknown = options?.formatters?.bindings;
    const bare = formatter
      ? { ...options, formatters: { ...options!.formatters, bindings: undefined } }
      : options;
    const child = withoutOnChild(parent, () => this.pino.child.call(parent, {}, bare) as Logger);
    if (formatter)
      child[symbols.formatters] = { ...child[symbols.formatters], bindings: formatter };
    // The option `redact` puts pino's own back.
    if (options?.redact) child[symbols.stringify] = parent[symbols.stringify];
    this.set(child, bindings);
    parent.onChild(child);
    return child;
  }

  /** For pino-http, which looks for this text among the bindings so as not to bind them twice. */
  compare(logger: Logger | undefined, value: unknown, fallback: unknown): string | undefined {
    const rules = logger?.[RULES];
    const shown = rules === undefined ? value : new Walk(rules, AS_ITSELF).scrub(value);
    return this.printer.stringify(shown, fallback);
  }

  private redact(
    logger: Logger,
    fields: Fields,
    earlier: Bound,
    serializerFor: SerializerFor,
  ): [Fields, Omit<Bound, 'text'>] {
    const { rules } = earlier;
    const ledger = new Ledger(rules, earlier.ledger);
    const sink = this.printer.hasPaths(logger) ? AS_JSON : AS_JSON_COPY;
    const walk = new Walk(rules, sink, { ledger }).enterRecord();
    const shown = walk.settle(() => redactFields(walk, fields, serializerFor, this.printer));
    return [shown, { rules, ledger: ledger.asParent() }];
  }

  private keep(logger: Logger, { rules, ledger }: Omit<Bound, 'text'>, text: string): Bound {
    logger[this.symbols.chindings] = text;
    const bound = { text, rules, ledger };
    // A function, so that printing a logger shows no value.
    logger[BOUND] = () => bound;
    return bound;
  }
}

/** The user's `onChild` must not see a child before it has its bindings. */
function withoutOnChild(parent: Logger, make: () => Logger): Logger {
  const { onChild } = parent;
  if (onChild === emptyHook) return make();
  if (/^function noop ?\(\) ?\{\s*\}$/.test(sourceOf(onChild))) emptyHook = onChild;
  const isOwn = Object.hasOwn(parent, 'onChild');
  parent.onChild = noop;
  try {
    return make();
  } finally {
    if (isOwn) parent.onChild = onChild;
    else delete parent.onChild;
  }
}
