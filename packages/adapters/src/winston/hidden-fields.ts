// A format may read a field that is not enumerable, such as an HTTP error's `status`. The walk and a
// spread both pass over such fields, so they are put on the copy of an entry here.
import { builtinOf, isContainer, isObject, orFailed } from '@blackbar/classify';
import { type Fields, SAFE, type Walk } from '@blackbar/engine';

/** The walk reads these on an error, enumerable or not. */
const ERROR_KEYS: readonly PropertyKey[] = ['name', 'message', 'stack', 'cause', 'errors'];

/** The own keys of `info` that are not enumerable and that `copy` lacks. */
function missingKeysOf(copy: Fields, info: Fields): (string | symbol)[] {
  return Reflect.ownKeys(info).filter(
    (key) => !Object.hasOwn(copy, key) && !Object.prototype.propertyIsEnumerable.call(info, key),
  );
}

function redactField(walk: Walk, info: Fields, key: string | symbol, value: unknown): unknown {
  const { root } = walk.rules;
  if (typeof key === 'symbol') return walk.scrub(value, root.step(''));
  return isObject(value)
    ? walk.scrub(value, root.step(key, value, info))
    : walk.settle(() => walk.member(info, key, value, root));
}

/** Redacts when a format first reads it: most never do, and it may hold a whole socket. */
function redactedOnRead(walk: Walk, info: Fields, key: string | symbol): PropertyDescriptor {
  let readRaw = (): unknown => info[key];
  let result: { shown: unknown } | undefined;
  return {
    configurable: true,
    get: () =>
      (result ??= { shown: orFailed(() => redactField(walk, info, key, readRaw())) }).shown,
    set(value: unknown) {
      readRaw = () => value;
      result = undefined;
    },
  };
}

/** Gives `copy`, a redacted copy of `info`, the hidden fields of `info`, redacted too. */
export function addHiddenFields(walk: Walk, copy: Fields, info: Fields): Fields {
  if (copy === info || isContainer(info) || SAFE in info) return copy;
  const isError = builtinOf(info) === 'error';
  for (const key of missingKeysOf(copy, info)) {
    if (!isError || !ERROR_KEYS.includes(key))
      Object.defineProperty(copy, key, redactedOnRead(walk, info, key));
  }
  return copy;
}

/** Gives `copy` the hidden fields of an entry that is redacted already. */
export function shareHiddenFields(copy: Fields, info: Fields): Fields {
  for (const key of missingKeysOf(copy, info))
    Object.defineProperty(copy, key, Object.getOwnPropertyDescriptor(info, key)!);
  return copy;
}
