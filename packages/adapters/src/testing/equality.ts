import {
  type Classified,
  isContainer,
  isObject,
  SEALED,
  type SensitiveMap,
} from '@blackbar/classify';

/** What vitest and jest give a tester as `this`. */
interface TesterContext {
  equals(a: unknown, b: unknown, testers?: never[]): boolean;
}

const isSensitiveMap = (value: unknown): value is SensitiveMap<unknown, unknown> =>
  isObject(value) && value[SEALED] === true && Symbol.iterator in value;

/**
 * For `expect.addEqualityTesters`. Containers are equal where their type, data class and value are,
 * and `SensitiveMap`s where their entries are.
 */
export function classifiedEquality(
  this: TesterContext,
  a: unknown,
  b: unknown,
  testers?: unknown[],
): boolean | undefined {
  if (isContainer(a) && isContainer(b)) {
    if (a.constructor !== b.constructor) return false;
    return a === b || (a as Classified).equals(b);
  }
  if (!isSensitiveMap(a) || !isSensitiveMap(b)) return undefined;
  return (
    a.size === b.size &&
    [...a].every(([key, value]) => b.has(key) && this.equals(value, b.get(key), testers as never[]))
  );
}
