// How a marked record shows itself with no engine: in JSON, in `console.log` and as a query's parameter.
import { Sensitive } from '../core.js';
import { INSPECT_ALIASES } from '../models/index.js';
import { isDeclassifying } from '../values/declassifying.js';
import {
  builtinOf,
  chainOf,
  defineHidden,
  isPlainObject,
  stored,
  typeNameOf,
} from '../values/objects.js';
import {
  isTextRefusal,
  orFailed,
  REDACTION_FAILED,
  refuseAsParameter,
} from '../values/placeholder.js';
import {
  type Fields,
  INSPECT,
  isContainer,
  isObject,
  open,
  redactedView,
} from '../values/protocol.js';
import { dataKeysOf, errorKeysOf, shownKeysOf } from '../values/record-keys.js';
import { readingOnce } from './fields.js';
import { JobCache } from './job-cache.js';
import { callOwn, isInOwnToJson, ownMethodOf, replaceMethod } from './own-methods.js';
import { dataPlanOf, planOf, type RecordPlan } from './plan.js';
import { bareStack, copiesIn, finished, guardsMessage, wrapped } from './results.js';
import { blankLike, inspectedOf, inspectsItself, standInOf } from './stand-in.js';

/** The last view of each record, in JSON and in the console. */
const views = { data: new JobCache<Fields>(), console: new JobCache<Fields>() };

type Printer = keyof typeof views;

function sameFields(a: Fields, b: Fields): boolean {
  const unwrapped = (value: unknown): unknown => (value instanceof Sensitive ? open(value) : value);
  const keys = Object.getOwnPropertyNames(a);
  return (
    keys.length === Object.getOwnPropertyNames(b).length &&
    keys.every(
      (key) =>
        key in b &&
        isContainer(a[key]) === isContainer(b[key]) &&
        Object.is(unwrapped(a[key]), unwrapped(b[key])),
    )
  );
}

/** Printers find cycles by identity, so an unchanged record that may have one gives the same view again. */
function stable(record: object, view: Fields, route: Printer): Fields {
  const mayCycle = Object.getOwnPropertyNames(view).some(
    (key) => isObject(view[key]) && !isContainer(view[key]),
  );
  if (!mayCycle) return view;
  const earlier = views[route].get(record);
  if (earlier !== undefined && sameFields(earlier, view)) return earlier;
  views[route].set(record, view);
  return view;
}

/** An error that the console prints as it does `error`, less what the marks withhold. */
function errorLike(record: object, error: Fields, plan: RecordPlan): Fields {
  const parts = wrapped(error, plan, shownKeysOf(error, plan, errorKeysOf(error, [])));
  if (parts.message === undefined && parts.stack === undefined) return blankLike(record, undefined);
  const copies = copiesIn(record, plan);
  const isText = typeof parts.message === 'string';
  const message = isText ? copies.inText(parts.message as string) : textOf(parts.message);
  const header = `${typeNameOf(record)}${message && `: ${message}`}`;
  const hasStack = typeof parts.stack === 'string';
  const stack =
    hasStack && !guardsMessage(plan)
      ? copies.inText(parts.stack as string)
      : bareStack(record, hasStack && (record as Fields).stack, header);
  const blank = blankLike(record, 'error');
  const name = typeof parts.name === 'string' ? parts.name : typeNameOf(record);
  for (const [key, value] of Object.entries({ ...parts, name, message, stack }))
    defineHidden(blank, key, value);
  return blank;
}

function textOf(value: unknown): string {
  return isContainer(value) ? `${(value as Sensitive)[INSPECT]()}` : '';
}

/** What JSON or the console prints in place of a record. */
function viewOf(record: Fields, plan: RecordPlan, route: Printer, args: unknown[]): unknown {
  const ownView = plan.isRedacted ? record[redactedView] : undefined;
  const viewed: unknown = typeof ownView === 'function' ? ownView.call(record) : record;
  if (viewed !== record) return viewed;
  if (route === 'console' && inspectsItself(record)) {
    const shown = inspectedOf(record, plan, args);
    if (shown !== record)
      return isObject(shown) && isPlainObject(shown) ? stable(record, shown, route) : shown;
  }

  const source = standInOf(record, plan, route, route === 'console' ? [''] : args);
  if (!isObject(source) || planOf(source) === undefined) return source;
  const keys = shownKeysOf(source, plan, Object.keys(source));
  const fields = wrapped(source, plan, keys);
  const kind = builtinOf(source);
  if (route === 'data' && kind !== 'array') return stable(record, fields, route);
  const view = kind === 'error' ? errorLike(record, source, plan) : blankLike(source, kind);
  for (const key of keys) {
    const value = kind === 'error' && Object.hasOwn(view, key) ? view[key] : fields[key];
    Object.defineProperty(view, key, { value, enumerable: true, configurable: true });
  }
  return stable(record, view, route);
}

function inspect(record: object, args: unknown[]): unknown {
  return orFailed(() =>
    readingOnce(() => viewOf(record as Fields, planOf(record)!, 'console', args)),
  );
}

function toJson(record: object, args: unknown[]): unknown {
  if (isDeclassifying) {
    const json = callOwn(record, 'toJSON', args);
    return json !== record ? json : Array.isArray(record) ? [...record] : { ...record };
  }
  const plan = dataPlanOf(record)!;
  let view: unknown = REDACTION_FAILED;
  try {
    view = viewOf(record as Fields, plan, 'data', args);
  } catch (error) {
    if (isTextRefusal(error)) throw error;
  }
  if (!isObject(view)) return view;
  // Marks that only change logs are still to be applied, as are those of the fields behind getters.
  const hasAllMarks = plan === planOf(record) && plan.accessors.length === 0;
  if (isInOwnToJson() && hasAllMarks && isPlainObject(view)) finished.add(view);
  // JSON.stringify does not call the `toJSON` of a result, which may be a record in its turn.
  return typeof view.toJSON === 'function' ? view.toJSON(...args) : view;
}

function toPostgres(this: object): never {
  refuseAsParameter(typeNameOf(this), 'Pass declassify(record).');
}

export function installPrinting(prototype: object, changesJson: boolean): void {
  if (!Object.isExtensible(prototype) || !Object.hasOwn(prototype, 'constructor')) return;
  replaceMethod(prototype, INSPECT, inspect);
  // Under a second name, the replaced method would still print the raw fields.
  const own = ownMethodOf(prototype, INSPECT);
  for (const alias of own ? INSPECT_ALIASES : []) {
    if (chainOf(prototype).some((link) => stored(link, alias) === own))
      defineHidden(prototype, alias, (prototype as Fields)[INSPECT]);
  }
  if (!changesJson) return;
  replaceMethod(prototype, 'toJSON', toJson);
  defineHidden(prototype, 'toPostgres', toPostgres);
}

/** Asks a class's own `toJSON` which keys it gives. */
export function jsonKeysOf(record: object): string[] {
  try {
    const json = callOwn(record, 'toJSON', ['']);
    return json === record ? dataKeysOf(record) : isObject(json) ? Object.keys(json) : [];
  } catch {
    return [];
  }
}
