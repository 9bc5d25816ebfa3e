import { builtinOf, isContainer, isObject, isPlainObject } from '@blackbar/classify';
import {
  type Fields,
  lookAlikeOf,
  type Place,
  type Rules,
  SAFE,
  type ToJsonKey,
} from '@blackbar/engine';
import { ConsoleWalk } from '../console/printed.js';
import { hasMarks } from '../shared/marks.js';
import type { Method } from '../shared/methods.js';

/** A function that a library may call for its value. It takes a class for its name. */
export function isLazy(value: unknown): value is Method {
  if (typeof value !== 'function' || Object.keys(value).length > 0) return false;
  return !/^class\b/.test(Function.prototype.toString.call(value));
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

interface Options {
  readonly isContext?: boolean;
  /** The arguments of the call that this one is inside, which are redacted already. */
  readonly handedOn?: readonly unknown[] | undefined;
}

/** The library may inspect a value, make JSON of it or spread it, so the copy is fit for each. */
export class LoggerWalk extends ConsoleWalk {
  constructor(
    rules: Rules,
    private readonly logger: Fields,
    private readonly options: Options = {},
  ) {
    super(rules, { json: true, custom: true, inspects: true });
  }

  isHandedOn(value: unknown): boolean {
    return this.options.handedOn?.includes(value) === true;
  }

  override scrub(value: unknown, place?: Place): unknown {
    return this.isHandedOn(value) ? value : super.scrub(value, place);
  }

  /** `lazy`, with its result redacted whenever it is called. */
  later(lazy: Method, redact: (walk: LoggerWalk, result: unknown) => unknown): Method {
    const { rules, logger } = this;
    return redacting(lazy, () => new LoggerWalk(rules, logger), redact);
  }

  /** A message, less the messages of this call's errors that a rule has taken. */
  withoutErrorCopies(message: string): string {
    return this.errorCopies?.replaceIn(message) ?? message;
  }

  override visit(
    value: unknown,
    place: Place,
    key?: ToJsonKey,
    dataClass = place.dataClass,
  ): unknown {
    // Some libraries call a function in their context for each line.
    const isField = this.options.isContext && key && key !== 'toJSON' && key !== 'toString';
    // bunyan calls an error's `cause`, as VError has it.
    const isCause = key === 'cause' && this.ancestors.at(-1) instanceof Error;
    if (isCause ? isLazy(value) : isField && isLazy(value) && this.ancestors.every(isPlainObject))
      return this.replace(this.later(value as Method, fieldAt(place, key!, dataClass)));
    const shown = super.visit(value, place, key, dataClass);
    // tslog prints the properties that are not enumerable.
    const showsHidden = 'getSubLogger' in this.logger && isObject(shown);
    return showsHidden ? this.withHidden(value as Fields, shown, place) : shown;
  }

  private withHidden(value: Fields, shown: Fields, place: Place): unknown {
    const keys = this.ancestors.includes(value) ? [] : hiddenKeysOf(value);
    if (keys.length === 0) return shown;
    this.ancestors.push(value);
    const { result, outcome } = this.track(() => keys.map((key) => this.field(value, key, place)));
    this.ancestors.pop();
    if (shown === value && outcome === 'same') return value;
    const own = Object.getOwnPropertyDescriptors(shown);
    keys.forEach((key, at) => {
      own[key] = { value: result[at], writable: true, configurable: true };
    });
    return Object.defineProperties(shown === value ? lookAlikeOf(value, false) : shown, own);
  }
}

// These two stand outside the class so that a function in a logger's context keeps no walk alive.
function fieldAt(...place: [Place, ToJsonKey, Place['dataClass']]) {
  return (walk: LoggerWalk, result: unknown): unknown => walk.visit(result, ...place);
}

function redacting(
  lazy: Method,
  newWalk: () => LoggerWalk,
  redact: (walk: LoggerWalk, result: unknown) => unknown,
): Method {
  return new Proxy(lazy, {
    apply(_, self, args) {
      const result: unknown = Reflect.apply(lazy, self, args);
      const walk = newWalk();
      return walk.settle(() => redact(walk, result));
    },
  });
}
