// The console reads an object in its own way. It runs no getter and no `toJSON`, and it shows what
// no key leads to: a function's properties, a promise's value, and what a class prints itself.
import { defineHidden, INSPECT, isObject, type RecordPlan, tagOf } from '@blackbar/classify';
import {
  AS_ITSELF,
  Deferred,
  type Fields,
  type Sink,
  lookAlikeOf,
  type Place,
  type Rules,
  type ToJsonKey,
  Walk,
} from '@blackbar/engine';
import { hasMarks } from '../shared/marks.js';

type Inspect = (value: unknown, options: object) => string;

const HAS_CONTENTS = /^(?:Promise|WeakRef|(?:Map|Set) Iterator)$/;

/** How deep the console may be asked to print. */
const DEPTH = 16;
/** How deep it prints unless it is asked. */
const USUAL_DEPTH = 2;
/** A text with a cycle is made deeper only while it is shorter than this. */
const SHORT_TEXT = 2048;

/** What one call of the console does with its objects. */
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
  const isClass = Function.prototype.toString.call(fn).startsWith('class');
  return (isClass ? { [name]: class {} } : { [name]: () => {} })[name]!;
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
function searchPrinted(walk: Walk, shown: Fields, place: Place, hasCycle: boolean): unknown {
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

function sinkOf({ json, custom, inspects = !json }: Printing): Sink {
  return {
    ...AS_ITSELF,
    object(walk, value, place, plan, key) {
      walk.copies!.delete(value);
      const { shown, hasCycle } = walk.track(() => ({
        shown: AS_ITSELF.object(walk, value, place, plan, json ? key : null),
        hasCycle: walk.hasCycle,
      })).result;
      if (plan !== undefined || place.isFree || !inspects || !isObject(shown)) return shown;
      const showsMore =
        (custom && INSPECT in shown && !ArrayBuffer.isView(shown)) ||
        HAS_CONTENTS.test(tagOf(shown));
      return showsMore ? searchPrinted(walk as Walk, shown, place, hasCycle) : shown;
    },
  };
}

export class ConsoleWalk extends Walk {
  readonly isForConsole: boolean;
  readonly copies = new Map<object, Fields>();
  /** So that a function which holds itself is seen as a cycle. */
  private readonly properties = new Map<unknown, Fields>();

  constructor(
    rules: Rules,
    private readonly printing: Printing,
  ) {
    super(rules, sinkOf(printing));
    this.isForConsole = !printing.json;
  }

  /** The console has its own way to show a cycle. */
  protected override cycle(ancestor: object): unknown {
    const marker = super.cycle(ancestor);
    const { json, inspects = !json } = this.printing;
    if (!inspects || hasMarks(ancestor as unknown)) return marker;
    if (!this.copies.has(ancestor)) this.copies.set(ancestor, lookAlikeOf(ancestor, false));
    return this.copies.get(ancestor);
  }

  override visit(
    value: unknown,
    place: Place,
    key?: ToJsonKey,
    dataClass = place.dataClass,
  ): unknown {
    if (typeof value !== 'function' || dataClass || place.strict || Object.keys(value).length === 0)
      return super.visit(value, place, key, dataClass);
    // A copy would print what the class's own printing leaves out, such as a model's connection.
    if (this.printing.custom && INSPECT in value) return super.visit(value, place, key, dataClass);
    if (!this.properties.has(value)) {
      const own = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(
        ([, each]) => each.enumerable,
      );
      this.properties.set(value, Object.defineProperties({}, Object.fromEntries(own)));
    }
    const { result, outcome } = this.track(() =>
      super.visit(this.properties.get(value), place, null),
    );
    if (!isObject(result)) return result;
    if (outcome === 'same') return value;
    return Object.defineProperties(functionLike(value), Object.getOwnPropertyDescriptors(result));
  }

  /** A getter is redacted if the console does run it, as it can be told to. */
  override field(holder: Fields, key: string, place: Place, plan?: RecordPlan): unknown {
    const own = plan === undefined ? Object.getOwnPropertyDescriptor(holder, key) : undefined;
    // A class that prints itself may not work on a copy, so it gets one only where it must.
    if (!own?.get || !own.enumerable || this.ancestors.some((each) => INSPECT in each))
      return super.field(holder, key, place, plan);
    const ancestors = [...this.ancestors];
    return this.replace(
      new Deferred(() => {
        const outer = this.ancestors.splice(0, Infinity, ...ancestors);
        const shown = super.field(holder, key, place);
        this.ancestors.splice(0, Infinity, ...outer);
        return shown;
      }),
    );
  }
}
