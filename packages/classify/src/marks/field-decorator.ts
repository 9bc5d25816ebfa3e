import { isObject } from '../values/protocol.js';
import { declare, fieldMark, type Marking } from './declarations.js';
import { bindAtFirstNew } from './unbound-marks.js';

type FieldContext = (
  ClassFieldDecoratorContext | ClassAccessorDecoratorContext | ClassGetterDecoratorContext
) & { static: false; private: false };

/** Works as a standard decorator, as a legacy one, and as a call with `(Class.prototype, 'key')`. */
export interface FieldDecorator {
  (value: unknown, context: FieldContext): void;
  (prototype: object, key: string, descriptor?: PropertyDescriptor): void;
}

export function markField(
  decorator: string,
  { mark, isLogOnly }: Marking,
  target: unknown,
  keyOrContext: unknown,
  descriptor?: PropertyDescriptor,
): void {
  if (isObject(keyOrContext)) {
    const { kind, name } = keyOrContext;
    const isField = kind === 'field' || kind === 'accessor' || kind === 'getter';
    if (isField && typeof name === 'string' && !keyOrContext.static && !keyOrContext.private) {
      return bindAtFirstNew(
        keyOrContext as unknown as DecoratorContext,
        fieldMark(name, mark, isLogOnly),
      );
    }
  } else if (
    isObject(target) &&
    typeof keyOrContext === 'string' &&
    typeof descriptor?.value !== 'function'
  ) {
    if (Object.hasOwn(target, 'constructor'))
      return declare(target, [fieldMark(keyOrContext, mark, isLogOnly)]);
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
) => markField('@unredacted', { mark: 'shown' }, target, keyOrContext, descriptor);
