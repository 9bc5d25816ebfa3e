import { SECRET } from './core.js';
import { guard, tryHook } from './guard/guard.js';
import { factsOf, RedactedError } from './guard/redacted-error.js';
import { typeNameOf } from './values/objects.js';
import { placeholderOf } from './values/placeholder.js';
import { isContainer, isObject } from './values/protocol.js';

type AnyFunction = (...args: never[]) => unknown;

interface SensitiveArgsDecorator {
  <F extends AnyFunction>(fn: F, context?: ClassMethodDecoratorContext): F;
  <D extends PropertyDescriptor>(target: object, key: string | symbol, descriptor: D): D;
}

function describeArgument(value: unknown, isMarked: boolean): unknown {
  const dataClass = tryHook(() => (isContainer(value) ? value.dataClass : undefined), Boolean);
  if (dataClass || isMarked) return placeholderOf(dataClass ?? SECRET);
  if (typeof value === 'function') return 'Function';
  return isObject(value) ? typeNameOf(value) : value;
}

function guarded(fn: unknown, positions: readonly number[]): AnyFunction {
  if (typeof fn !== 'function')
    throw new TypeError('@sensitiveArgs goes on a method or a function.');
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    return guard(
      () => Reflect.apply(fn as AnyFunction, this, args),
      (thrown) =>
        Object.assign(RedactedError.of(factsOf(thrown)), {
          args: args.map((value, at) => describeArgument(value, positions.includes(at))),
        }),
    );
  }
  return Object.defineProperties(wrapper, {
    name: { value: fn.name },
    length: { value: fn.length },
  });
}

/** Guards a method or function. The arguments at `positions` never show in its `RedactedError`. */
export function sensitiveArgs(...positions: [number, ...number[]]): SensitiveArgsDecorator {
  if (positions.length === 0 || !positions.every((at) => Number.isInteger(at) && at >= 0)) {
    throw new TypeError(
      '@sensitiveArgs needs the positions of the arguments to hide, from 0: @sensitiveArgs(0, 2).',
    );
  }
  return ((target: unknown, context?: unknown, descriptor?: PropertyDescriptor) => {
    if (typeof context === 'string' || typeof context === 'symbol') {
      return { ...descriptor, value: guarded(descriptor?.value, positions) };
    }
    return guarded(isObject(context) && context.kind !== 'method' ? undefined : target, positions);
  }) as SensitiveArgsDecorator;
}
