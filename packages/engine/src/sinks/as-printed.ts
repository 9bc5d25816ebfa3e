// The console reads an object in its own way. It runs no getter and no `toJSON`, and it shows what
// no key leads to: a function's properties, a promise's value, and what a class prints itself.
import { defineHidden, INSPECT, isClass, isObject, tagOf } from '@blackbar/classify';
import type { Place } from '../places/place.js';
import { AS_ITSELF } from './as-itself.js';
import type { Fields, Sink, Visitor } from './sink.js';

type Inspect = (value: unknown, options: object) => string;

const HAS_CONTENTS = /^(?:Promise|WeakRef|(?:Map|Set) Iterator)$/;

/** How deep the console may be asked to print. */
const DEPTH = 16;
/** How deep it prints unless it is asked. */
const USUAL_DEPTH = 2;
/** A text with a cycle is made deeper only while it is shorter than this. */
const SHORT_TEXT = 2048;

/** What a printer does with its objects. */
export interface Printing {
  /** Whether it may call `toJSON`, as for `%j`. */
  readonly json: boolean;
  /** Whether it lets a class print itself, as `dir` does not. */
  readonly custom: boolean;
  /** Whether it may inspect an object although `json` is set, as an unknown logger may. */
  readonly inspects?: boolean;
}

function functionLike(fn: { name: string }): object {
  const { name } = fn;
  return (isClass(fn) ? { [name]: class {} } : { [name]: () => {} })[name]!;
}

/**
 * What an object may print as. A class that prints itself often hides its cycles from the console,
 * and then its text grows by a factor with each level.
 */
function printedText(inspect: Inspect, value: object, hasCycle: boolean): string {
  for (let depth = hasCycle ? USUAL_DEPTH : DEPTH; ; depth += 2) {
    const text = inspect(value, { depth, breakLength: Infinity, maxStringLength: null });
    if (depth >= DEPTH || text.length >= SHORT_TEXT) return text;
  }
}

/** `shown`, unless something is found in the text that it prints as. */
function searchPrinted(walk: Visitor, shown: Fields, place: Place, hasCycle: boolean): unknown {
  const inspect = globalThis.process?.getBuiltinModule?.('node:util')?.inspect as
    Inspect | undefined;
  const whole = inspect && printedText(inspect, shown, hasCycle);
  if (whole === undefined || walk.printed(whole, place) === whole) return shown;
  const printer = {};
  defineHidden(printer, INSPECT, (depth: number | null, options: object) =>
    walk.printed(inspect!(shown, { ...options, depth }), place),
  );
  return walk.replace(printer);
}

/** The properties of each function that a walk is inside, so that one which holds itself is seen as a cycle. */
const functions = new WeakMap<object, object>();

function withProperties(walk: Visitor, fn: { name: string }, place: Place): unknown {
  let properties = walk.trail.ancestors.find((each) => functions.get(each) === fn);
  if (properties === undefined) {
    const own = Object.entries(Object.getOwnPropertyDescriptors(fn));
    properties = Object.defineProperties(
      {},
      Object.fromEntries(own.filter(([, each]) => each.enumerable)),
    );
    functions.set(properties, fn);
  }
  const { result, outcome } = walk.track(() => walk.visit(properties, place, null));
  if (!isObject(result)) return result;
  if (outcome === 'same') return fn;
  return Object.defineProperties(functionLike(fn), Object.getOwnPropertyDescriptors(result));
}

export function asPrinted({ json, custom, inspects = !json }: Printing): Sink {
  return {
    ...AS_ITSELF,
    route: json ? 'print' : 'console',
    // The console has its own way to show a cycle, and runs a getter only if it is told to.
    keepsCycles: inspects,
    defersGetters: true,

    callable(walk, fn, place, _key, dataClass) {
      // A copy would print what the class's own printing leaves out, such as a model's connection.
      const isLeft = dataClass || place.strict || (custom && INSPECT in fn);
      return isLeft || Object.keys(fn).length === 0 ? undefined : withProperties(walk, fn, place);
    },

    object(walk, value, place, plan, key) {
      const { result: shown, hasCycle } = walk.track(() =>
        AS_ITSELF.object(walk, value, place, plan, json ? key : null),
      );
      if (plan !== undefined || place.isFree || !inspects || !isObject(shown)) return shown;
      const showsMore =
        (custom && INSPECT in shown && !ArrayBuffer.isView(shown)) ||
        HAS_CONTENTS.test(tagOf(shown));
      return showsMore ? searchPrinted(walk, shown, place, hasCycle) : shown;
    },
  };
}
