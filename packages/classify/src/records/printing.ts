// How a marked record shows itself with no engine: in JSON, in `console.log` and to `pg`.
import { Sensitive } from '../core.js';
import { defineHidden, setField, typeNameOf } from '../values/objects.js';
import { REDACTION_FAILED, refuseAsParameter } from '../values/placeholder.js';
import { INSPECT, isContainer, isObject, open, redactedView } from '../values/protocol.js';
import { shownKeysOf } from '../values/record-keys.js';
import { planOf, type RecordPlan } from './plan.js';

type Fields = Record<PropertyKey, unknown>;
type ToJson = (this: object, key?: string) => unknown;

/** On a `toJSON` of ours: the class's own one that it replaced, or null. */
const REPLACED = Symbol.for('blackbar.replacedToJson');

/** Records whose class's own `toJSON` is running, and may call `super.toJSON()`. */
const asked = new Set<object>();

const jsonViews = new WeakMap<object, WeakRef<Fields>>();
const inspectedViews = new WeakMap<object, WeakRef<Fields>>();

function shownValue(record: Fields, key: string, plan: RecordPlan): unknown {
  try {
    const value = record[key];
    const mark = plan.marks.get(key);
    const isRaw = typeof mark === 'object' && value !== undefined && !isContainer(value);
    return isRaw ? new Sensitive(value, mark) : value;
  } catch {
    return REDACTION_FAILED;
  }
}

function sameFields(a: Fields, b: Fields): boolean {
  const unwrapped = (value: unknown): unknown => (value instanceof Sensitive ? open(value) : value);
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every(
      (key) =>
        key in b &&
        isContainer(a[key]) === isContainer(b[key]) &&
        Object.is(unwrapped(a[key]), unwrapped(b[key])),
    )
  );
}

/**
 * What stands for a record. Printers find cycles by identity, so an unchanged record gives the
 * same object for as long as that is in use.
 */
function viewOf(record: Fields, blank: Fields, views: WeakMap<object, WeakRef<Fields>>): unknown {
  try {
    const plan = planOf(record)!;
    const ownView = plan.isRedacted ? record[redactedView] : undefined;
    const result: unknown = typeof ownView === 'function' ? ownView.call(record) : record;
    if (result !== record) return result;

    for (const key of shownKeysOf(record, plan))
      setField(blank, key, shownValue(record, key, plan));
    const earlier = views.get(record)?.deref();
    if (earlier !== undefined && sameFields(earlier, blank)) return earlier;
    views.set(record, new WeakRef(blank));
    return blank;
  } catch {
    return REDACTION_FAILED;
  }
}

function inspect(this: Fields): unknown {
  const name = typeNameOf(this);
  return viewOf(this, new { [name]: class {} }[name]!() as Fields, inspectedViews);
}

function toPostgres(this: object): never {
  refuseAsParameter(typeNameOf(this), 'Pass declassify(record).');
}

function ownToJson(link: object): ToJson | undefined {
  const method: unknown = Object.getOwnPropertyDescriptor(link, 'toJSON')?.value;
  if (typeof method !== 'function') return undefined;
  return REPLACED in method
    ? ((method[REPLACED] as ToJson | null) ?? undefined)
    : (method as ToJson);
}

export function installPrinting(prototype: object): void {
  if (!Object.isExtensible(prototype) || !Object.hasOwn(prototype, 'constructor')) return;
  const replaced = ownToJson(prototype);
  function toJSON(this: Fields, key?: string): unknown {
    if (asked.has(this)) {
      const inherited = (Object.getPrototypeOf(prototype) as { toJSON?: ToJson } | null)?.toJSON;
      return (replaced ?? inherited)?.call(this, key) ?? { ...this };
    }
    // JSON.stringify does not call the `toJSON` of a result, which may be a record in its turn.
    const view = viewOf(this, {}, jsonViews);
    return isObject(view) && typeof view.toJSON === 'function' ? view.toJSON(key) : view;
  }
  defineHidden(toJSON, REPLACED, replaced ?? null);
  defineHidden(prototype, 'toJSON', toJSON);
  defineHidden(prototype, INSPECT, inspect);
  defineHidden(prototype, 'toPostgres', toPostgres);
}

/** Asks a class's own `toJSON` which keys it gives. Its values are never used. */
export function jsonKeysFor(chain: readonly object[]): RecordPlan['jsonKeys'] {
  const toJson = chain.map(ownToJson).find(Boolean);
  if (toJson === undefined) return undefined;
  return (record) => {
    asked.add(record);
    try {
      const json = toJson.call(record, '');
      return isObject(json) ? Object.keys(json) : [];
    } catch {
      return [];
    } finally {
      asked.delete(record);
    }
  };
}
