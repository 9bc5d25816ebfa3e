// The types that are defined by each other: a data class makes containers, a container has a data
// class, and a redactor takes one. Their work is done in values/ and guard/, which import none of them.
import {
  guard,
  type GuardOptions,
  redactError,
  type Replace,
  requireFunction,
  type Result,
  type Settled,
  tryHook,
} from './guard/guard.js';
import { construct, execute, LABEL, Refusal, typeUnderGuard } from './guard/wrap.js';
import { isDeclassifying } from './values/declassifying.js';
import { type Kind, kindOf, sizeOf } from './values/kind.js';
import { defineHidden, typeNameOf } from './values/objects.js';
import {
  isPlaceholder,
  placeholderOf,
  refuseAsDocument,
  refuseAsParameter,
  refuseAsText,
  SECRET_ID,
} from './values/placeholder.js';
import {
  INSPECT,
  isContainer,
  isObject,
  loggedClassOf,
  open,
  REDACT_VALUE,
  SPEC,
  VALUE,
  WRAP,
} from './values/protocol.js';
import { applyRedactor } from './values/redactor.js';
import { sameValue } from './values/same-value.js';
import { openForUser, trackedValues } from './values/tracking.js';
import { warnOfUnknownOptions } from './values/warnings.js';

const BRAND = Symbol.for('blackbar.dataClass');

export const NAME = /^[A-Za-z_][A-Za-z0-9_]*$/;
export const NAME_RULE = 'Use letters, digits and _, and do not start with a digit.';

/** One kind of data in a taxonomy. It is identified by its text, `taxonomy/name`. */
export class DataClass {
  declare readonly taxonomy: string;
  declare readonly name: string;
  declare readonly description: string | undefined;
  /** @internal The text, kept whole because engines look rules up by it. */
  declare readonly id: string;

  private constructor(description?: string) {
    Object.defineProperties(this, {
      description: { value: description },
      [BRAND]: { value: true },
    });
  }

  /** @internal A member of a taxonomy, before `@taxonomy` has named it. */
  static unnamed(description?: string): DataClass {
    return new DataClass(description);
  }

  /** Reads the text form, such as `contoso/customer_identifier`. */
  static parse(text: string): DataClass {
    const [taxonomy = '', name = '', ...rest] = typeof text === 'string' ? text.split('/') : [];
    if (!NAME.test(taxonomy) || !NAME.test(name) || rest.length > 0) {
      throw new TypeError(`A data class is written taxonomy/name. ${NAME_RULE}`);
    }
    return new DataClass().named(taxonomy, name);
  }

  /** @internal */
  named(taxonomy: string, name: string): this {
    Object.defineProperty(this, 'id', { value: `${taxonomy}/${name}` });
    return Object.freeze(Object.assign(this, { taxonomy, name }));
  }

  equals(other: DataClass): boolean {
    return isDataClass(other) && other.id === this.id;
  }

  /** Wraps `value` in a container of this class. */
  classify<T>(value: T): Sensitive<T> {
    return new Sensitive(value, this);
  }

  toString(): string {
    return this.id;
  }

  toJSON(): string {
    return this.id;
  }
}

export function isDataClass(value: unknown): value is DataClass {
  return isObject(value) && value[BRAND] === true;
}

export function requireDataClass(value: unknown, call: string): DataClass {
  if (!isDataClass(value)) {
    throw new TypeError(
      `${call} needs a data class. Pass a member of a taxonomy, or DataClass.parse('taxonomy/name').`,
    );
  }
  if (value.id === undefined) {
    throw new TypeError(
      `${call} got a data class that has no taxonomy yet. Put @taxonomy('name') on the class that declares it.`,
    );
  }
  return value;
}

/** The class of a container type that declares none. */
export const SECRET: DataClass = /* @__PURE__ */ DataClass.parse(SECRET_ID.id);

/** Turns the text of a classified value into what may be shown. */
export interface Redactor {
  redactText(text: string, dataClass: DataClass): string;
  /** False where the text passes unchanged. */
  redacts?(dataClass: DataClass): boolean;
}

declare global {
  /** Global, because the compiler then merges the symbols of two installed copies into one. */
  interface BlackbarSymbols {
    readonly types: unique symbol;
  }
}

/** Carries a container's value type and tag. It exists for the compiler only. */
declare const TYPES: BlackbarSymbols['types'];

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that `(n) => n.slice(-4)` compiles
export interface ClassifiedOptions<T = any> extends GuardOptions {
  /** Lets `from`, `map` and `exec` attach a label. */
  allowLabel?: boolean;
  /** Makes the text that inspection shows beside the placeholder, such as a card's last digits. */
  preview?: (value: T) => string;
  /** `false` forbids `new`, so that values come in through `from`. */
  wrap?: boolean;
  /** With `'throw'`, turning a container into text or JSON is an error, and gives no placeholder. */
  implicit?: 'placeholder' | 'throw';
  /** A member of `Standard`. Values are normalised as that kind before their class's hash. */
  normalizeAs?: DataClass;
}

export interface ContainerSpec extends ClassifiedOptions {
  dataClass?: DataClass;
  /** @internal With `normalizeAs`: the stand-in for its class. */
  loggedClass?: DataClass;
}

interface LabelOptions {
  /** Text that is safe to show. The container's type must have `allowLabel`. */
  label?: string;
}

export interface IntoOptions<C extends Classified> extends LabelOptions {
  /** The container type that wraps the result. */
  into: ContainerType<C>;
}

/** A class that extends `Classified` and is made from one value. */
export type ContainerType<C extends Classified = Classified> = new (value: never) => C;

export type ValueOf<C extends Classified> = C[typeof TYPES]['value'];

/** What a guarded function may return to be wrapped in `C`. */
export type Fits<C extends Classified> = ValueOf<C> | PromiseLike<ValueOf<C>>;

/**
 * Holds a sensitive value and shows only a placeholder. Extend it for each kind of value; the
 * `Tag` keeps one kind from passing as another.
 */
export abstract class Classified<out T = unknown, out Tag extends string = string> {
  declare readonly [TYPES]: { value: T; tag: Tag };
  /**
   * @internal A closure, because no printer or cloner looks into one. Unlike a `#private` field it
   * works behind a Proxy and, being enumerable, keeps two containers from being strictly deep-equal.
   */
  declare readonly [VALUE]: () => unknown;
  /** @internal */
  declare readonly [SPEC]: ContainerSpec;

  constructor(value: T) {
    if (this[SPEC].wrap === false && typeUnderGuard !== new.target) {
      throw new Refusal(
        withClass(
          this,
          `${new.target.name} has wrap: false. Use ${new.target.name}.from(() => value).`,
        ),
      );
    }
    if (isPlaceholder(value) && !('reclassify' in this)) {
      throw new Refusal(
        withClass(
          this,
          `${new.target.name} was given a placeholder, not a value: a container was written as text and read back. Call declassify on data before storing or sending it.`,
        ),
      );
    }
    this[VALUE] = () => value;
    if (this[SPEC].implicit === 'throw') {
      // class-transformer clones an instance by a bare `new`, which would lose the value.
      if (arguments.length === 0)
        throw new Refusal(
          withClass(
            this,
            `${new.target.name} needs a value. To clone a record, declassify it first.`,
          ),
        );
      // A serialiser that goes by own keys would write {}. It calls this one, or cannot copy it.
      this.toJSON = this.toJSON.bind(this);
    }
    trackedValues()?.add(this);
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
    return execute(fn, { into, label: options.label }, this.prototype[SPEC], this);
  }

  /** @internal */
  static [WRAP](this: ContainerType, value: unknown, label: unknown, replace: Replace): Classified {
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
    const value = openForUser<T>(this);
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
    const value = openForUser<T>(this);
    return execute(() => fn(value), options, this[SPEC], this.constructor);
  }

  /** Same data class, and values that are known to be the same. Text and bytes compare in constant time. */
  equals(other: unknown): boolean {
    return (
      isContainer(other) &&
      this.dataClass.id === other.dataClass.id &&
      sameValue(open(this), open(other))
    );
  }

  /** The value through one redactor, or through an engine. */
  toRedactedString(redactor: Redactor): string {
    const engine = redactor as { [REDACT_VALUE]?(value: unknown, dataClass: DataClass): string };
    const dataClass = loggedClassOf<DataClass>(this);
    return (
      engine[REDACT_VALUE]?.(open(this), dataClass) ??
      applyRedactor(redactor, open(this), dataClass)
    );
  }

  toString(): string {
    return implicitText(this);
  }

  toJSON(): string {
    return implicitText(this);
  }

  /** @internal */
  [Symbol.toPrimitive](): string {
    return implicitText(this);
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
      withClass(this, 'Pass its declassify(), or run the query inside its exec().'),
    );
  }

  /** @internal */
  toBSON(): never {
    refuseAsDocument(
      typeNameOf(this),
      withClass(this, 'Pass its declassify(), or declassify(record).'),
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

/** A build may minify a type's name, so a message about a container also names its class. */
function withClass({ dataClass }: Classified, message: string): string {
  // A `Sensitive` has none until its constructor ends.
  return dataClass === undefined ? message : `${message} Its data class is ${dataClass.id}.`;
}

function implicitText(container: Classified): string {
  if (container[SPEC].implicit !== 'throw' && !isDeclassifying)
    return placeholderOf(container.dataClass);
  const fix = isDeclassifying
    ? 'In a toJSON that declassify() calls, return the container itself.'
    : 'declassify' in container
      ? "Use its declassify(), or declassify(record, { as: 'json' }). To log it, use an engine."
      : 'Use its value inside its exec(). To log it, use an engine.';
  refuseAsText(typeNameOf(container), withClass(container, fix));
}

/** A container whose value can be taken out again. */
export abstract class Declassifiable<
  out T = unknown,
  out Tag extends string = string,
> extends Classified<T, Tag> {
  /** The raw value. */
  declassify(): T {
    return openForUser(this);
  }
}

const DATA_CLASS: unique symbol = Symbol.for('blackbar.chosenClass');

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
