// pino writes bindings to text once, when they are bound. They are redacted just before that.
import { isPlaceholder, REDACTION_FAILED } from '@blackbar/classify';
import { AS_ITSELF, type Fields, type Rules, Walk } from '@blackbar/redact';
import { enterRecord, redactFields, type SerializerFor } from './fields.js';
import { flattenBindings } from './flatten.js';
import { type Logger, RULES, type Symbols } from './internals.js';

/** On a logger: the text of its bindings, as of when they were last known to be redacted. */
const REDACTED: unique symbol = Symbol.for('blackbar.pino.bindings');

function parse(text: string): Fields {
  try {
    return JSON.parse(`{${text.slice(1)}}`) as Fields;
  } catch {
    return { bindings: REDACTION_FAILED };
  }
}

function redactBindings(fields: Fields, rules: Rules, serializerFor: SerializerFor): Fields {
  const walk = enterRecord(rules);
  return walk.settle(() => redactFields(walk, fields, serializerFor));
}

function noop(): void {}

export class Bindings {
  private readonly pino: Pick<Logger, 'child' | 'setBindings'>;
  /** pino's own, which redacts nothing. */
  readonly stringify: (value: unknown, fallback?: unknown) => string | undefined;
  /** The fields that pino adds itself. Strict mode leaves them. */
  private readonly envelope: Fields;
  /** What pino takes for a logger with no serializers and no formatter. */
  private readonly writer: Logger;

  constructor(
    root: Logger,
    private readonly symbols: Symbols,
  ) {
    this.pino = { child: root.child, setBindings: root.setBindings };
    this.stringify = root[symbols.stringify];
    const { pid, hostname, name } = parse(root[symbols.chindings]);
    this.envelope = { pid, hostname, name };
    this.writer = {
      [symbols.stringify]: this.stringify,
      [symbols.stringifySafe]: root[symbols.stringifySafe],
      [symbols.serializers]: Object.create(null),
      [symbols.formatters]: { bindings: (fields: Fields) => fields },
    };
  }

  /** The text of a logger's bindings. Those bound before it was protected get paths and strict mode. */
  textOf(logger: Logger, rules: Rules): string {
    const text: string = logger[this.symbols.chindings];
    if (text === logger[REDACTED]) return text;
    const fields = parse(text);
    const shown = redactBindings(fields, rules, () => undefined);
    for (const [key, value] of Object.entries(fields)) {
      // A key that was redacted must not come back.
      if (!Object.hasOwn(shown, key)) continue;
      // A token of a placeholder would be the same for every customer.
      if (isPlaceholder(value) || (value === this.envelope[key] && !rules.root.step(key).dataClass))
        shown[key] = value;
    }
    const json = JSON.stringify(shown);
    return this.keep(logger, json === JSON.stringify(fields) ? text : `,${json.slice(1, -1)}`);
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
    const fields = redactBindings(record, rules, (key) => serializers[key]);
    const { writer } = this;
    writer[symbols.chindings] = this.textOf(logger, rules);
    writer[symbols.stringifiers] = logger[symbols.stringifiers];
    this.pino.setBindings.call(writer, fields);
    this.keep(logger, writer[symbols.chindings]);
  }

  /** Has pino make a child with no bindings, since its serializers are only known afterwards. */
  child(parent: Logger, bindings: Fields, options?: Logger): Logger {
    const rules = parent[RULES];
    if (rules === undefined || !bindings) return this.pino.child.call(parent, bindings, options);
    const { symbols } = this;
    this.textOf(parent, rules);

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
    return this.stringify.call(logger, shown, fallback);
  }

  private keep(logger: Logger, text: string): string {
    return (logger[REDACTED] = logger[this.symbols.chindings] = text);
  }
}

/** The user's `onChild` must not see a child before it has its bindings. */
function withoutOnChild(parent: Logger, make: () => Logger): Logger {
  const { onChild } = parent;
  if (onChild.name === 'noop') return make();
  const isOwn = Object.hasOwn(parent, 'onChild');
  parent.onChild = noop;
  try {
    return make();
  } finally {
    if (isOwn) parent.onChild = onChild;
    else delete parent.onChild;
  }
}
