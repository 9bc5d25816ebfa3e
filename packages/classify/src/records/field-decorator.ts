import { isObject } from '../values/protocol.js';
import { declare, type FieldMark, fieldMark } from './declarations.js';
import type { Mark } from './plan.js';

type FieldContext = (
  ClassFieldDecoratorContext | ClassAccessorDecoratorContext | ClassGetterDecoratorContext
) & { static: false; private: false };

/** Works as a standard decorator, as a legacy one, and as a call with `(Class.prototype, 'key')`. */
export interface FieldDecorator {
  (value: unknown, context: FieldContext): void;
  (prototype: object, key: string, descriptor?: PropertyDescriptor): void;
}

/** Marks of standard decorators, by their class's `context.metadata`, for `@redacted` to bind. */
const unbound = new WeakMap<object, FieldMark[]>();

export function marksAwaiting(context: ClassDecoratorContext | undefined): FieldMark[] {
  return (context?.metadata && unbound.get(context.metadata)) ?? [];
}

/** A standard field decorator never sees its class, so it learns it from the first instance. */
function bindAtFirstNew(context: DecoratorContext, field: FieldMark): void {
  if (context.metadata)
    unbound.set(context.metadata, [...(unbound.get(context.metadata) ?? []), field]);
  const bound = new WeakSet<object>();
  (context as ClassFieldDecoratorContext<object>).addInitializer(function () {
    const prototype = Object.getPrototypeOf(this) as object;
    if (bound.has(prototype)) return;
    bound.add(prototype);
    declare(prototype, [field]);
  });
}

export function markField(
  decorator: string,
  mark: Mark,
  target: unknown,
  keyOrContext: unknown,
  descriptor?: PropertyDescriptor,
): void {
  if (isObject(keyOrContext)) {
    const { kind, name } = keyOrContext;
    const isField = kind === 'field' || kind === 'accessor' || kind === 'getter';
    if (isField && typeof name === 'string' && !keyOrContext.static && !keyOrContext.private) {
      return bindAtFirstNew(keyOrContext as unknown as DecoratorContext, fieldMark(name, mark));
    }
  } else if (
    isObject(target) &&
    typeof keyOrContext === 'string' &&
    typeof descriptor?.value !== 'function'
  ) {
    if (Object.hasOwn(target, 'constructor'))
      return declare(target, [fieldMark(keyOrContext, mark)]);
  }
  throw new TypeError(
    `${decorator} goes on a public instance field or getter with a string name. As a plain call it takes (Class.prototype, 'field'). Keep any other value in a container.`,
  );
}

/** Shows a field as it is, in a `@redacted` class and in strict mode. */
export const unredacted: FieldDecorator = (
  target: unknown,
  keyOrContext: unknown,
  descriptor?: PropertyDescriptor,
) => markField('@unredacted', 'shown', target, keyOrContext, descriptor);
