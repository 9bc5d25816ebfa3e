// A standard field decorator never sees its class. Its mark binds at the first `new`, or earlier
// where other code has the class: `context.metadata` is what links the two.
import { chainOf, stored } from '../values/objects.js';
import { isObject } from '../values/protocol.js';
import { declare, type FieldMark } from './declarations.js';
import { planOf, type RecordPlan } from './plan.js';

// tsc supplies `context.metadata` only where this symbol exists before a class is defined. The value
// is the one that other compilers assume.
const METADATA = (Symbol as { metadata?: symbol }).metadata ?? Symbol.for('Symbol.metadata');
if (!('metadata' in Symbol)) Reflect.set(Symbol, 'metadata', METADATA);

/** On a class's `context.metadata`: the marks of its fields. Every copy of the library reads it. */
const MARKS = Symbol.for('blackbar.fieldMarks');

/** Marks that are not bound yet, from a compiler that supplies no `context.metadata`. */
const untraceable = new Set<FieldMark>();

export function marksIn(metadata: unknown): FieldMark[] {
  return isObject(metadata) && Object.hasOwn(metadata, MARKS)
    ? (metadata[MARKS] as FieldMark[])
    : [];
}

export function bindAtFirstNew(context: DecoratorContext, field: FieldMark): void {
  const { metadata } = context;
  if (metadata)
    Object.defineProperty(metadata, MARKS, {
      value: [...marksIn(metadata), field],
      configurable: true,
    });
  else untraceable.add(field);
  const bound = new WeakSet<object>();
  (context as ClassFieldDecoratorContext<object>).addInitializer(function () {
    const prototype = Object.getPrototypeOf(this) as object;
    if (bound.has(prototype)) return;
    bound.add(prototype);
    untraceable.delete(field);
    declare(prototype, [field]);
  });
}

/** All the marks of a class, which may never have had an instance. */
export function marksOfClass(type: unknown, call: string): RecordPlan['marks'] {
  if (typeof type !== 'function' || !isObject(type.prototype))
    throw new TypeError(`${call} needs classes, as in ${call.replace('()', '(User, Order)')}.`);
  // An unbound mark with no metadata may belong to this class, so the answer could be incomplete.
  for (const { key } of untraceable) {
    throw new TypeError(
      `${call} cannot tell which class has the marked field \`${key}\`, as the compiler gives decorators no metadata. Make one instance of that class first, or mark the field by a plain call.`,
    );
  }
  for (const link of chainOf(type).reverse()) {
    const marks = marksIn(stored(link, METADATA));
    if (marks.length > 0) declare(link.prototype as object, marks);
  }
  return planOf(Object.create(type.prototype))?.marks ?? new Map();
}
