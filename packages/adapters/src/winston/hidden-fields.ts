// A format may read a field that is not enumerable, such as an HTTP error's `status`. The walk and a
// spread both pass over such fields, so they are put on each copy here.
import {
  builtinOf,
  isContainer,
  isObject,
  markedFields,
  orFailed,
  planOf,
  type RecordPlan,
  redactedView,
  shownKeysOf,
} from '@blackbar/classify';
import { AS_ITSELF, type Fields, type Place, SAFE, type Sink, type Walk } from '@blackbar/engine';

type Key = string | symbol;

/** The walk reads these on an error, enumerable or not. */
export const ERROR_KEYS: readonly PropertyKey[] = ['name', 'message', 'stack', 'cause', 'errors'];

/** The own keys of `source` that are not enumerable and that `copy` lacks. */
function missingKeysOf(copy: Fields, source: Fields): Key[] {
  // Nearly no object has any, and this finds that out several times as fast as `Reflect.ownKeys`.
  const symbols = Object.getOwnPropertySymbols(source);
  const names = Object.getOwnPropertyNames(source);
  const keys = names.length === Object.keys(source).length ? symbols : [...names, ...symbols];
  return keys.filter(
    (key) => !Object.hasOwn(copy, key) && !Object.prototype.propertyIsEnumerable.call(source, key),
  );
}

/** Whether a copy may have this hidden field. */
function isKept(source: Fields, key: Key, plan: RecordPlan | undefined, isEntry: boolean): boolean {
  if (builtinOf(source) === 'error' && ERROR_KEYS.includes(key)) return false;
  const { value, get } = Object.getOwnPropertyDescriptor(source, key)!;
  // A bound function would read the original. An entry keeps those that no printer calls unasked.
  if (typeof value === 'function')
    return (
      isEntry && !plan && typeof key === 'string' && key !== 'toJSON' && !(key in Object.prototype)
    );
  if (plan === undefined) return true;
  if (typeof key === 'symbol' || shownKeysOf(source, plan, [key]).length === 0) return false;
  // An unmarked getter may derive from a marked value, and an ORM hides a second copy of its row.
  return plan.marks.has(key) || (!get && (!isObject(value) || isContainer(value)));
}

/** Redacts an object when a format first reads it: most never do, and it may hold a whole socket. */
function redactedOnRead(walk: Walk, source: Fields, key: Key, place: Place): PropertyDescriptor {
  const plan = planOf(source);
  let readRaw = (): unknown => source[key];
  let result: { shown: unknown } | undefined;
  function redact(raw: unknown): unknown {
    if (typeof key === 'symbol') return walk.visit(raw, place.step(''));
    const value = plan ? markedFields(source, plan, { [key]: raw })[key] : raw;
    return walk.member(source, key, value, place, plan);
  }
  // A field that leads back to an object around it is a cycle.
  const redactInside = walk.trail.ancestors.reduceRight<typeof redact>(
    (inner, ancestor) => (raw) => walk.trail.inside(ancestor, () => inner(raw)),
    redact,
  );
  function show(): unknown {
    const raw = readRaw();
    return walk.settle(() => redactInside(raw));
  }
  const own = Object.getOwnPropertyDescriptor(source, key)!;
  // `%o` prints hidden fields, and a getter only as one.
  if ('value' in own && !isObject(own.value))
    return { ...own, value: orFailed(() => redact(own.value)) };
  return {
    configurable: true,
    get: () => (result ??= { shown: orFailed(show) }).shown,
    set(value: unknown) {
      readRaw = () => value;
      result = undefined;
    },
  };
}

/** Gives `copy`, a redacted copy of `source`, the hidden fields of `source`, redacted too. */
export function addHiddenFields(
  walk: Walk,
  copy: Fields,
  source: Fields,
  place: Place,
  isEntry = true,
): Fields {
  const keys = missingKeysOf(copy, source);
  if (keys.length === 0 || isContainer(source) || SAFE in source || redactedView in source)
    return copy;
  for (const key of keys) {
    if (isKept(source, key, planOf(source), isEntry))
      Object.defineProperty(copy, key, redactedOnRead(walk, source, key, place));
  }
  return copy;
}

/** Gives `copy` the hidden fields of an entry that is redacted already. */
export function shareHiddenFields(copy: Fields, info: Fields): Fields {
  for (const key of missingKeysOf(copy, info))
    Object.defineProperty(copy, key, Object.getOwnPropertyDescriptor(info, key)!);
  return copy;
}

/** As `AS_ITSELF`, and each copy has the hidden fields of its original. */
export const FOR_FORMATS: Sink = {
  ...AS_ITSELF,
  object(walk, value, place, plan, key) {
    const shown = AS_ITSELF.object(walk, value, place, plan, key) as Fields;
    if (shown === value) return shown;
    // `value` may be a marked record's stand-in, and the record itself is the last ancestor.
    const source = plan ? (walk.trail.ancestors.at(-1) as Fields) : value;
    return addHiddenFields(walk as Walk, shown, source, place, false);
  },
};
