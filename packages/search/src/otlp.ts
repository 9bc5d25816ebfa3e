// OTLP writes an object as a list of `{ key, value }`, and wraps each value in an object that says its type.
// A rule must see the data that this stands for, and the wrapping must keep its shape.
import { type Fields, isObject, setField, stored } from '@blackbar/classify';

/** A rule looks no deeper than at the keys of a value, and of a list's items. */
const DEPTH = 3;

const TYPE = /^[a-z]+Value$/;

/** Whether a key inside a wrapped value belongs to the wrapping. */
export const isWrapping = (key: string): boolean => key === 'values' || TYPE.test(key);

export const isWrapped = (value: unknown): value is Fields =>
  isObject(value) && TYPE.test(Object.keys(value)[0] ?? '');

export const isWrappedPair = (item: unknown): item is { key: string; value: Fields } =>
  isObject(item) &&
  'key' in item &&
  typeof stored(item, 'key') === 'string' &&
  isWrapped(stored(item, 'value'));

export function unwrapped(value: unknown, depth = DEPTH): unknown {
  if (!isWrapped(value)) return undefined;
  const type = Object.keys(value)[0]!;
  const inner = stored(value, type);
  if (!isObject(inner)) return type === 'intValue' ? Number(inner) : inner;
  const values = stored(inner, 'values');
  const items = depth > 0 && Array.isArray(values) ? values : [];
  return type === 'arrayValue'
    ? items.map((item) => unwrapped(item, depth - 1))
    : fieldsOf(items, depth - 1);
}

function fieldsOf(list: readonly unknown[], depth: number): Fields {
  const fields: Fields = {};
  for (const item of list)
    if (isWrappedPair(item)) setField(fields, item.key, unwrapped(item.value, depth));
  return fields;
}

const known = new WeakMap<object, Fields>();

/** The object that a list of pairs stands for. It is made anew at the list's first item. */
export function siblingsIn(list: readonly unknown[], index: number): Fields {
  let fields = index > 0 ? known.get(list) : undefined;
  if (fields === undefined) known.set(list, (fields = fieldsOf(list, 1)));
  return fields;
}
