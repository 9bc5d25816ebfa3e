// Empty objects that a printer takes for others.
import { defineHidden, typeNameOf } from '../values/objects.js';
import { type Fields, RECORD } from '../values/protocol.js';
import type { RecordPlan } from './plan.js';

const BASES: Record<string, new () => object> = { array: Array, map: Map, set: Set, error: Error };

const namesakes = new WeakMap<object, Map<object, object>>();

/** A prototype with the name of `value`'s class and none of its methods. Its only marks are those of `plan`. */
export function namesakeOf(value: object, kind = '', plan?: RecordPlan): object {
  const base = BASES[kind] ?? Object;
  const owner: object = plan ?? Object.getPrototypeOf(value);
  if (!namesakes.has(owner)) namesakes.set(owner, new Map());
  let prototype = namesakes.get(owner)!.get(base);
  if (prototype === undefined) {
    const name = typeNameOf(value);
    prototype = { [name]: class extends base {} }[name]!.prototype;
    if (plan !== undefined) {
      const { marks, hidesUnmarked, isRedacted } = plan;
      defineHidden(prototype, RECORD, { marks, hidesUnmarked, isRedacted, accessors: [] });
    }
    namesakes.get(owner)!.set(base, prototype);
  }
  return prototype;
}

/** An object with no fields, of the built-in type that `builtinOf` calls `kind`. `items` fill a map or a set. */
export function blankOf(
  kind: string | undefined,
  prototype: object | null,
  items?: object,
): Fields {
  const base = BASES[kind ?? ''];
  if (base === undefined) return Object.create(prototype);
  const blank = Object.setPrototypeOf(Reflect.construct(base, items ? [items] : []), prototype);
  delete blank.stack;
  return blank;
}
