// A class's own `toJSON` gives plain data, which has lost the marks of the record and of the records
// within it. They are put back here. A view (view.ts) keeps most marks, but not where a method needs
// the record itself, where a record lies too deep to be found, or where a logger's serializer ran.
import { type Classified, Sensitive } from '../core.js';
import { formatStack, stackFrames } from '../guard/stack-frames.js';
import { columnsOf } from '../models/index.js';
import { builtinOf, hasToJson, setField, stored, typeNameOf } from '../values/objects.js';
import { isPlaceholder, REDACTION_FAILED } from '../values/placeholder.js';
import {
  type Fields,
  isContainer,
  isObject,
  loggedClassOf,
  redactedView,
  SEALED,
} from '../values/protocol.js';
import type { Route } from '../values/record-keys.js';
import { carrying, Copies } from './copies.js';
import { get, LEFT_OUT, mapped, read, withChanges } from './fields.js';
import { withMovedMarks } from './moved-records.js';
import { dataPlanOf, type Mark, planOf, type RecordPlan } from './plan.js';
import type { Secrecy } from './quotes.js';
import { isData } from './reach.js';

/** Results that have all their marks, so that nested records are not gone through at each level. */
export const finished = new WeakSet<object>();

/** Whether JSON would show a value as an object with its own keys. */
export function hasFields(value: unknown): value is Fields {
  if (!isObject(value) || isContainer(value) || value[SEALED]) return false;
  return (builtinOf(value) ?? 'error') === 'error';
}

/** Whether a record's `message` is hidden or has a data class. */
export function guardsMessage(plan: RecordPlan): boolean {
  return (plan.marks.get('message') ?? (plan.hidesUnmarked ? 'hidden' : 'shown')) !== 'shown';
}

/** A record's stack, less the message that it repeats. */
export function bareStack(record: object, stack: unknown, header = typeNameOf(record)): string {
  return formatStack(header, stackFrames(stack, read(record, 'message')));
}

/** A plain copy of `fields`, in which each marked one is a container. */
export function wrapped(fields: Fields, plan: RecordPlan, keys = Object.keys(fields)): Fields {
  const copy: Fields = {};
  for (const key of keys) {
    const mark = plan.marks.get(key);
    try {
      setField(copy, key, typeof mark === 'object' ? carrying(fields[key], mark) : fields[key]);
    } catch {
      setField(copy, key, REDACTION_FAILED);
    }
  }
  // The engine rebuilds a stack only beside a message that is a string, and this one is now a container.
  if (typeof copy.stack === 'string' && typeof fields.message === 'string' && guardsMessage(plan))
    copy.stack = bareStack(fields, copy.stack, /^[\w$]*/.exec(copy.stack)![0]);
  return copy;
}

/** Whether a value is a column as it is stored. A `toJSON` clones those that are objects. */
function isSame(column: unknown, value: unknown): boolean {
  return isObject(column) ? isObject(value) : column === value;
}

/** Whether a record's unmarked field itself holds a marked value, so that no `toJSON` put it there. */
function hasCopy(record: object, key: string, copies: Copies): boolean {
  const own = read(record, key);
  return own !== undefined && !Object.is(copies.marked(key, own, false), own);
}

/** The marks with a dotted name, such as `profile.ssn`. */
export function dottedMarksOf(plan: RecordPlan): [string, Mark][] {
  return [...plan.marks].filter(([key]) => key.includes('.'));
}

/** Marks the results of one call. */
export class Marker {
  #seen: Map<object, unknown> | undefined;

  readonly #planFor: typeof planOf;

  /** Whether the results are for `JSON.stringify`, so that marks which only change logs do not count. */
  readonly #isData: boolean;
  /** The console calls no `toJSON`, so one that is called for it may show more. */
  readonly #isForConsole: boolean;

  constructor(route?: Route) {
    this.#isData = route === 'data';
    this.#isForConsole = route === 'console';
    this.#planFor = this.#isData ? dataPlanOf : planOf;
  }

  /**
   * Those fields of `result` that `record` may show. The ones with a mark of their own are still
   * raw, and copies of them are in containers.
   */
  fields(record: object, plan: RecordPlan, result: Fields, keys = Object.keys(result)): Fields {
    const fields: Fields = {};
    const isError = builtinOf(record) === 'error';
    const columns = columnsOf(record);
    const getters = plan.accessors.filter((key) => !(columns && key in columns));
    const behindGetters =
      getters.length > 0 && new Copies(record, plan, getters, this.#isForConsole);
    const dotted = this.#isData ? [] : dottedMarksOf(plan);
    let all: Copies | undefined;
    for (const key of keys) {
      const mark = plan.marks.get(key);
      const own = stored(record, key);
      if (mark === 'hidden' || (mark === undefined && plan.hidesUnmarked && !isContainer(own)))
        continue;
      let value: unknown;
      try {
        value = get(result, key);
      } catch (error) {
        const fail = (): never => {
          throw error;
        };
        Object.defineProperty(fields, key, { get: fail, enumerable: true, configurable: true });
        continue;
      }
      // An own `toJSON` or `toString` may be an arrow function, which would print the unredacted record.
      if (typeof value === 'function' && (key === 'toJSON' || key === 'toString')) continue;
      if (isContainer(own) && value !== undefined && value !== null && !isContainer(value))
        value =
          this.#isData || isPlaceholder(value)
            ? own
            : new Sensitive(value, loggedClassOf(own as Classified));
      const isOwn = Object.is(own, value);
      if (!isOwn && typeof mark !== 'object') value = this.#field(record, key, value);
      for (const [name, inner] of dotted) {
        const [first, ...path] = name.split('.');
        if (first === key && inner !== 'shown') value = this.#markedAt(value, path, inner);
      }
      const isErrorText = isError && (key === 'message' || key === 'stack');
      if (isErrorText && typeof mark !== 'object' && typeof value === 'string' && !this.#isData)
        value = quotable(record, plan).inText(value);
      if (mark === undefined && !isErrorText && !isContainer(value)) {
        // An unmarked column stays as it is, even where it equals a marked one.
        const isStored = isOwn || (columns && key in columns && isSame(columns[key], value));
        const copies = isStored
          ? behindGetters
          : (all ??= copiesIn(record, plan, this.#isForConsole));
        if (copies && !(this.#isData && (isStored || hasCopy(record, key, copies))))
          value = copies.marked(key, value, !(key in record));
      }
      if (value !== LEFT_OUT) setField(fields, key, value);
    }
    // The engine can only take a message out of a stack that stands beside it.
    const hasStack = guardsMessage(plan) && typeof stored(fields, 'stack') === 'string';
    if (hasStack && stored(fields, 'message') !== read(record, 'message'))
      fields.stack = bareStack(record, fields.stack);
    return fields;
  }

  /** Where a `toJSON` returns another marked record or an object with a `redactedView`, applies that. */
  opened(record: object, result: unknown): unknown {
    if (!isObject(result) || result === record) return result;
    const view = result[redactedView];
    const viewed: unknown = typeof view === 'function' ? view.call(result) : result;
    const plan = isObject(viewed) ? this.#planFor(viewed) : undefined;
    return plan && hasFields(viewed) ? wrapped(this.fields(viewed, plan, viewed), plan) : viewed;
  }

  /** Any result of `record`, with all its marks in containers. */
  result(record: object, plan: RecordPlan, given: unknown): unknown {
    const result = this.opened(record, given);
    if (hasFields(result)) return wrapped(this.fields(record, plan, result), plan);
    if (plan.hidesUnmarked && !isContainer(result)) return {};
    const shown = copiesIn(record, plan).marked('', result, true);
    return shown === LEFT_OUT ? undefined : shown;
  }

  /** `result` with the marks of each record that stands at the same place in `source`. */
  within(source: object, result: unknown): unknown {
    if (!isData(result)) return result;
    return mapped(result, (value, key) =>
      key in source ? this.#field(source, key, value) : value,
    );
  }

  /** `result` with the marks of each record in `owner`, wherever its copy now stands. */
  moved(owner: object, result: unknown): unknown {
    if (this.#isData) return result;
    return withMovedMarks(owner, result, (record, copy) => {
      const plan = { ...planOf(record)!, hidesUnmarked: false };
      return wrapped(this.fields(record, plan, copy), plan);
    });
  }

  /** `holder` with a mark on what stands at `path`, in each item of any list on the way. */
  #markedAt(holder: unknown, path: string[], mark: Secrecy): unknown {
    const [key, ...rest] = path;
    if (key === undefined) return carrying(holder, mark);
    if (Array.isArray(holder)) return holder.map((item) => this.#markedAt(item, path, mark));
    if (holder instanceof Map)
      return mapped(holder, (item, name) =>
        name === key ? this.#markedAt(item, rest, mark) : item,
      );
    if (!hasFields(holder)) return holder;
    // A copy of a marked record keeps its class, and so its marks. A model has no fields to copy.
    const plan = planOf(holder);
    let fields: unknown = holder;
    if (hasToJson(holder) && (columnsOf(holder) || !(plan || this.#isForConsole)))
      fields = plan ? this.result(holder, plan, holder.toJSON('')) : holder.toJSON('');
    if (!isObject(fields) || !(key in fields)) return holder;
    return withChanges(fields, new Map([[key, this.#markedAt(fields[key], rest, mark)]]));
  }

  #field(source: object, key: string, value: unknown): unknown {
    if (typeof value !== 'string' && !isObject(value)) return value;
    if (isContainer(value) || finished.has(value as object)) return value;
    // An ORM's related records are behind getters. A string seldom comes from one, so no getter runs for it.
    const inner = isObject(value) ? read(source, key) : stored(source, key);
    if (!isObject(inner) || inner === value || isContainer(inner)) return value;
    const plan = this.#planFor(inner);
    if (!isObject(value)) return plan ? copiesIn(inner, plan).marked('', value, true) : value;
    this.#seen ??= new Map();
    if (!this.#seen.has(value)) {
      this.#seen.set(value, '[Circular]');
      let shown = plan ? this.result(inner, plan, value) : this.within(inner, value);
      // `withMovedMarks` on the owner runs no such getter, so it would miss the records in `inner`.
      const isBehindGetter = inner !== stored(columnsOf(source) ?? source, key);
      if (!plan && isBehindGetter && !isData(inner)) shown = this.moved(inner, shown);
      this.#seen.set(value, shown);
    }
    return this.#seen.get(value);
  }
}

/** Knows the values of all a record's marked fields and containers. */
export function copiesIn(record: object, plan: RecordPlan, isForConsole?: boolean): Copies {
  return new Copies(
    record,
    plan,
    new Set([...plan.marks.keys(), ...Object.keys(record)]),
    isForConsole,
  );
}

/** Knows the marked values that an error's message and stack may quote. */
function quotable(error: object, plan: RecordPlan): Copies {
  const keys = [...plan.marks.keys()].filter((key) => key !== 'message' && key !== 'stack');
  return new Copies(error, plan, keys);
}

/** The texts of a marked error that quote one of its marked values, each with what to show for it. */
export function quotesIn(error: Fields, plan: RecordPlan): [string, string][] {
  const copies = quotable(error, plan);
  const [message, stack] = [error.message, error.stack].map((text) =>
    typeof text === 'string' ? text : '',
  ) as [string, string];
  return [message, ...stack.replace(message, '\n').split('\n')]
    .map((text): [string, string] => [text, copies.inText(text)])
    .filter(([text, shown]) => text !== shown);
}

/** What an unmarked object's `toJSON` gave, with the marks of the records that it holds. */
export function withInnerMarks(holder: object, json: unknown): unknown {
  if (json === holder) return json;
  const marker = new Marker();
  return marker.moved(holder, marker.within(holder, json));
}

/** What other code made of a record. Its marked fields are still raw, to be read with `plan`. */
export function markedFields(record: object, plan: RecordPlan, result: Fields): Fields {
  return new Marker().fields(record, plan, result);
}
