// A copy has the fields of an instance and not its private state, so a getter or a method that
// reads that state would throw on it.
import { chainOf, mayReadHiddenState, REDACTION_FAILED } from '@blackbar/classify';

const BUILT_IN = new Set<unknown>([Object, Error, Array, Map, Set].map((type) => type.prototype));

const prototypes = new WeakMap<object, object>();
const originals = new WeakMap<object, object>();

/** Lets `copy` read private state from `original`, which has nothing to redact. */
export function standsFor(copy: object, original: object): void {
  originals.set(copy, originals.get(original) ?? original);
}

function guarded(key: PropertyKey, own: PropertyDescriptor): PropertyDescriptor {
  function member(this: object, ...args: unknown[]): unknown {
    try {
      return Reflect.apply(own.get ?? own.value, this, args);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      const original = originals.get(this);
      // A redacted copy has no original to ask.
      if (original === undefined) return REDACTION_FAILED;
      const found: unknown = Reflect.get(original, key);
      return own.get ? found : Reflect.apply(found as () => unknown, original, args);
    }
  }
  return { ...own, [own.get ? 'get' : 'value']: member };
}

/** The prototype for a copy of `value`: its own, behind a guard for each member that may read private state. */
export function forgiving(value: object): object | null {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === null) return null;
  let known = prototypes.get(prototype);
  if (known !== undefined) return known;
  const guards: PropertyDescriptorMap = {};
  for (const link of chainOf(prototype)
    .filter((each) => !BUILT_IN.has(each))
    .reverse()) {
    for (const key of Reflect.ownKeys(link)) {
      const own = Object.getOwnPropertyDescriptor(link, key)!;
      delete guards[key];
      if (key !== 'constructor' && mayReadHiddenState(own.get ?? own.value))
        guards[key] = guarded(key, own);
    }
  }
  known =
    Reflect.ownKeys(guards).length > 0 ? (Object.create(prototype, guards) as object) : prototype;
  prototypes.set(prototype, known).set(known, known);
  return known;
}
