import {
  builtinOf,
  isClassified,
  isObject,
  isPlainObject,
  SEALED,
  SECRET,
  SensitiveMap,
  tagOf,
} from '@blackbar/classify';

/** What vitest and jest give a tester as `this`. */
interface TesterContext {
  equals(a: unknown, b: unknown, testers?: never[]): boolean;
}

const isSensitiveMap = (value: unknown): value is SensitiveMap<unknown, unknown> =>
  isObject(value) && value[SEALED] === true && Symbol.iterator in value;

const isInstance = (value: unknown): boolean =>
  isObject(value) &&
  tagOf(value) === 'Object' &&
  !builtinOf(value) &&
  !isPlainObject(value) &&
  !isClassified(value) &&
  !isSensitiveMap(value);

/** A runner compares instances by their public fields alone, whatever their classes. */
const instanceEquality = (a: unknown, b: unknown): boolean | undefined =>
  isInstance(a) || isInstance(b) ? SECRET.classify(a).equals(SECRET.classify(b)) : undefined;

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
  if (isClassified(a) && isClassified(b)) {
    if (a.constructor !== b.constructor) return false;
    return a === b || a.equals(b);
  }
  if (!isSensitiveMap(a) || !isSensitiveMap(b)) return undefined;
  // A look-up ignores the type and the class of a key, so the keys are compared as well.
  const entries = new SensitiveMap([...b].map((entry) => [entry[0], entry]));
  const all = [...(testers ?? [classifiedEquality]), instanceEquality] as never[];
  return (
    a.size === b.size && [...a].every((entry) => this.equals(entry, entries.get(entry[0]), all))
  );
}
