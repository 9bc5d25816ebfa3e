import { isObject } from '@blackbar/classify';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each wrapper declares its own types
export type Method = (this: any, ...args: any[]) => any;

export function hasMethods(value: unknown, ...names: string[]): boolean {
  return isObject(value) && names.every((name) => typeof value[name] === 'function');
}

/** Replaces a method on this one object. A method of its class stays out of its keys. */
export function wrapMethod(target: object, name: string, wrap: (base: Method) => Method): void {
  Object.defineProperty(target, name, {
    value: wrap((target as Record<string, Method>)[name]!),
    enumerable: Object.prototype.propertyIsEnumerable.call(target, name),
    writable: true,
    configurable: true,
  });
}

/** `protect`, for each target only the first time. The result returns its target. */
export function onceEach<T extends object>(protect: (target: T) => void): (target: T) => T {
  const done = new WeakSet<T>();
  return (target) => {
    if (!done.has(target)) {
      done.add(target);
      protect(target);
    }
    return target;
  };
}
