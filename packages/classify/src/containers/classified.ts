import { execute, type IntoOptions, type Result } from '../guard/exec.js';
import { guard, redactError, requireFunction, type Settled, tryHook } from '../guard/guard.js';
import { defineHidden, typeNameOf } from '../objects.js';
import { isPlaceholder, placeholderOf, refuseAsParameter } from '../placeholder.js';
import { INSPECT, isContainer, open, REDACT_VALUE, SPEC, VALUE } from '../protocol.js';
import { applyRedactor, type Redactor } from '../redactor.js';
import { type DataClass, requireDataClass, SECRET } from '../taxonomy/data-class.js';
import { warnOfUnknownOptions, warnOnce } from '../warnings.js';
import { type Kind, kindOf, sizeOf } from './kind.js';
import { sameValue } from './same-value.js';
import {
  type ContainerSpec,
  type ContainerType,
  type Fits,
  type LabelOptions,
  Refusal,
  specOf,
  type TYPES,
  WRAP,
} from './spec.js';

const LABEL = Symbol.for('blackbar.label');

/** The type whose constructor may run although it has `wrap: false`. */
let admitted: unknown;

/** Runs a container's constructor, which a subclass may have made one that quotes the value. */
function construct(
  type: unknown,
  make: () => Classified,
  label: unknown,
  replace: (thrown: unknown) => Error,
): Classified {
  const outer = admitted;
  let container: Classified;
  try {
    admitted = type;
    container = make();
  } catch (thrown) {
    throw thrown instanceof Refusal ? thrown : replace(thrown);
  } finally {
    admitted = outer;
  }
  if (label === undefined) return container;
  if (typeof label === 'string' && specOf(container).allowLabel === true) {
    defineHidden(container, LABEL, label);
  } else {
    warnOnce(
      type as object,
      `${typeNameOf(container)} dropped a label. A label must be a string, and its type needs @classified(dataClass, { allowLabel: true }).`,
    );
  }
  return container;
}

/**
 * Holds a sensitive value and shows only a placeholder. Extend it for each kind of value; the
 * `Tag` keeps one kind from passing as another.
 */
export abstract class Classified<out T = unknown, out Tag extends string = string> {
  declare readonly [TYPES]: { value: T; tag: Tag };
  /**
   * @internal A closure, because no printer or cloner looks into one. Unlike a `#private` field it
   * works behind a Proxy and, being enumerable, keeps two containers from being deep-equal.
   */
  declare readonly [VALUE]: () => unknown;
  /** @internal */
  declare readonly [SPEC]: ContainerSpec;

  constructor(value: T) {
    if (this[SPEC].wrap === false && admitted !== new.target) {
      throw new Refusal(
        `${new.target.name} has wrap: false. Use ${new.target.name}.from(() => value).`,
      );
    }
    if (isPlaceholder(value) && !('reclassify' in this)) {
      throw new Refusal(
        `${new.target.name} was given a placeholder, not a value: a container was written as text and read back. Call declassify on data before storing or sending it.`,
      );
    }
    this[VALUE] = () => value;
  }

  /** Calls `fn` once, guarded, and wraps its result. */
  static from<C extends Classified, R extends Fits<C>>(
    this: ContainerType<C>,
    fn: () => R,
    options?: LabelOptions,
  ): Settled<R, C>;
  static from(fn: () => unknown, options: LabelOptions = {}): unknown {
    requireFunction(fn, 'from()');
    warnOfUnknownOptions(this, 'from()', options, ['label']);
    const into = this as unknown as ContainerType;
    return execute(fn, { into, label: options.label }, specOf(this.prototype), this);
  }

  /** @internal */
  static [WRAP](
    this: ContainerType,
    value: unknown,
    label: unknown,
    replace: (thrown: unknown) => Error,
  ): Classified {
    return construct(this, () => new this(value as never), label, replace);
  }

  get dataClass(): DataClass {
    return this[SPEC].dataClass ?? SECRET;
  }

  get label(): string | undefined {
    return (this as { [LABEL]?: string })[LABEL];
  }

  /** The text of the type's `preview` option, or `[redacted]` if that fails. */
  get preview(): string | undefined {
    const { preview } = this[SPEC];
    if (preview === undefined) return undefined;
    return (
      tryHook(
        () => preview(open(this)),
        (text) => typeof text === 'string',
      ) ?? '[redacted]'
    );
  }

  get kind(): Kind {
    return kindOf(open(this));
  }

  /** How many items an array, map, set or plain object has. */
  get size(): number | undefined {
    return sizeOf(open(this));
  }

  /** Guarded. A new container of the same data class, around what `fn` makes of the value. */
  map<R>(
    this: { reclassify: unknown },
    fn: (value: T) => R,
    options?: LabelOptions,
  ): Settled<R, Sensitive<Awaited<R>>>;
  map<C extends Classified, R extends Fits<C>>(
    this: C,
    fn: (value: T) => R,
    options?: LabelOptions,
  ): Settled<R, C>;
  map(fn: (value: T) => unknown, options: LabelOptions = {}): unknown {
    requireFunction(fn, 'map()');
    warnOfUnknownOptions(this.constructor, 'map()', options, ['label']);
    const value = open<T>(this);
    const replace = (thrown: unknown): Error => redactError(thrown, this[SPEC]);
    return guard(
      () => fn(value),
      replace,
      (result) =>
        construct(
          this.constructor,
          () => this.around(result),
          options.label ?? this.label,
          replace,
        ),
    );
  }

  /** Guarded. Calls `fn` with the value and wraps its result in the type `into`. */
  exec<C extends Classified, R extends Fits<C>>(
    fn: (value: T) => R,
    options: IntoOptions<C>,
  ): Settled<R, C>;
  /** Guarded. Calls `fn` with the value and returns its result, unwrapped. */
  exec<R>(fn: (value: T) => R, options?: { into?: undefined }): Result<R>;
  exec(fn: (value: T) => unknown, options: Partial<IntoOptions<Classified>> = {}): unknown {
    requireFunction(fn, 'exec()');
    warnOfUnknownOptions(this.constructor, 'exec()', options, ['into', 'label']);
    const value = open<T>(this);
    return execute(() => fn(value), options, this[SPEC], this.constructor);
  }

  /** Same data class and same value. Text and bytes compare in constant time. */
  equals(other: unknown): boolean {
    return (
      isContainer(other) &&
      this.dataClass.equals(other.dataClass) &&
      sameValue(open(this), open(other))
    );
  }

  /** The value through one redactor, or through an engine. */
  toRedactedString(redactor: Redactor): string {
    const engine = redactor as { [REDACT_VALUE]?(value: unknown, dataClass: DataClass): string };
    return (
      engine[REDACT_VALUE]?.(open(this), this.dataClass) ??
      applyRedactor(redactor, open(this), this.dataClass)
    );
  }

  toString(): string {
    return placeholderOf(this.dataClass);
  }

  toJSON(): string {
    return placeholderOf(this.dataClass);
  }

  /** @internal */
  [Symbol.toPrimitive](): string {
    return placeholderOf(this.dataClass);
  }

  /** @internal */
  [INSPECT](): string {
    const notes = Object.entries({ label: this.label, preview: this.preview })
      .filter(([, text]) => text !== undefined)
      .map(([name, text]) => `${name}: ${JSON.stringify(text)}`);
    return placeholderOf(this.dataClass) + (notes.length > 0 ? ` { ${notes.join(', ')} }` : '');
  }

  /** @internal */
  toPostgres(): never {
    refuseAsParameter(
      typeNameOf(this),
      'Pass its declassify(), or run the query inside its exec().',
    );
  }

  /** @internal A container like this one, around another value. */
  protected around(value: unknown): Classified {
    return new (this.constructor as ContainerType)(value as never);
  }

  static {
    defineHidden(this.prototype, SPEC, {});
  }
}

/** A container whose value can be taken out again. */
export abstract class Declassifiable<
  out T = unknown,
  out Tag extends string = string,
> extends Classified<T, Tag> {
  /** The raw value. */
  declassify(): T {
    return open(this);
  }
}

const DATA_CLASS: unique symbol = Symbol.for('blackbar.chosenClass');

// It shares this file with its base class because `DataClass` imports it and is imported here: in a
// file of its own, a bundler could evaluate it first.
/** A container whose data class is chosen at run time. */
export class Sensitive<out T = unknown> extends Declassifiable<T, 'Sensitive'> {
  /** @internal */
  declare readonly [DATA_CLASS]: DataClass;

  constructor(value: T, dataClass: DataClass) {
    super(value);
    this[DATA_CLASS] = requireDataClass(dataClass, 'Sensitive');
  }

  override get dataClass(): DataClass {
    return this[DATA_CLASS];
  }

  /** The same value under another data class. */
  reclassify(dataClass: DataClass): Sensitive<T> {
    return new Sensitive(this.declassify(), dataClass);
  }

  /** @internal */
  protected override around(value: unknown): Classified {
    return new Sensitive(value, this.dataClass);
  }
}
