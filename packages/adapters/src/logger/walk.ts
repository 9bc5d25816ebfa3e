import { builtinOf, isClass, isContainer, isObject, isPlainObject } from '@blackbar/classify';
import {
  asPrinted,
  type Fields,
  lookAlikeOf,
  type Place,
  type Rules,
  SAFE,
  type Sink,
  type ToJsonKey,
  type Visitor,
  Walk,
} from '@blackbar/engine';
import { hasMarks } from '../shared/marks.js';
import type { Method } from '../shared/methods.js';
import { traitsOf } from './profiles/index.js';

/** A function that a library may call for its value. It takes a class for its name. */
export function isLazy(value: unknown): value is Method {
  return typeof value === 'function' && Object.keys(value).length === 0 && !isClass(value);
}

/** The own keys of a record or an error that a walk passes over, as they are not enumerable. */
function hiddenKeysOf(value: unknown): string[] {
  if (!isObject(value) || isContainer(value) || SAFE in value || hasMarks(value as unknown))
    return [];
  const builtin = builtinOf(value);
  if (builtin !== undefined && builtin !== 'error') return [];
  return Object.getOwnPropertyNames(value).filter(
    (key) =>
      !Object.prototype.propertyIsEnumerable.call(value, key) &&
      !(builtin ? /^(?:name|message|stack|cause|errors|toJSON)$/ : /^toJSON$/).test(key),
  );
}

/** `shown`, the copy of `value`, with the hidden keys of `value` redacted too. */
function withHidden(walk: Visitor, value: Fields, shown: unknown, place: Place): unknown {
  const keys = isObject(shown) ? hiddenKeysOf(value) : [];
  if (keys.length === 0) return shown;
  const { result, outcome } = walk.track(() => keys.map((key) => walk.field(value, key, place)));
  if (shown === value && outcome === 'same') return value;
  const own = Object.getOwnPropertyDescriptors(shown as Fields);
  keys.forEach((key, at) => {
    own[key] = { value: result[at], writable: true, configurable: true };
  });
  return Object.defineProperties(shown === value ? lookAlikeOf(value, false) : shown, own);
}

/** The library may inspect a value, make JSON of it or spread it, so the copy is fit for each. */
const PRINTED = asPrinted({ json: true, custom: true, inspects: true });

function sinkOf(printsHiddenKeys: boolean, isContext: boolean): Sink {
  return {
    ...PRINTED,
    callable(walk, fn, place, key, dataClass) {
      const { ancestors } = walk.trail;
      // Some libraries call a function in their context for each line, or an error's `cause`.
      const isCalled =
        key === 'cause' && ancestors.at(-1) instanceof Error
          ? true
          : isContext &&
            key &&
            key !== 'toJSON' &&
            key !== 'toString' &&
            ancestors.every(isPlainObject);
      if (!isCalled || !isLazy(fn)) return PRINTED.callable!(walk, fn, place, key, dataClass);
      const sink = sinkOf(printsHiddenKeys, false);
      return walk.replace(redactingLater(fn, walk.rules, sink, fieldAt(place, key, dataClass)));
    },
    object(walk, value, place, plan, key) {
      const shown = PRINTED.object(walk, value, place, plan, key);
      return printsHiddenKeys && !plan ? withHidden(walk, value, shown, place) : shown;
    },
  };
}

interface Options {
  readonly isContext?: boolean;
  /** The arguments of the call that this one is inside, which are redacted already. */
  readonly handedOn?: readonly unknown[] | undefined;
}

export function loggerWalk(rules: Rules, logger: Fields, { isContext, handedOn }: Options): Walk {
  const sink = sinkOf(traitsOf(logger).printsHiddenKeys === true, isContext === true);
  return new Walk(rules, sink, { handedOn });
}

export function isHandedOn(walk: Walk, value: unknown): boolean {
  return walk.options.handedOn?.includes(value) === true;
}

// These two stand alone, so that a function in a logger's context keeps no walk alive.
function fieldAt(...place: [Place, ToJsonKey, Place['dataClass']]) {
  return (walk: Walk, result: unknown): unknown => walk.visit(result, ...place);
}

/** `lazy`, with its result redacted whenever it is called. */
export function redactingLater(
  lazy: Method,
  rules: Rules,
  sink: Sink,
  redact: (walk: Walk, result: unknown) => unknown,
): Method {
  return new Proxy(lazy, {
    apply(_, self, args) {
      const result: unknown = Reflect.apply(lazy, self, args);
      const walk = new Walk(rules, sink);
      return walk.settle(() => redact(walk, result));
    },
  });
}
