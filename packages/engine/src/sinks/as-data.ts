import { builtinOf, bytesOf, hasToJson, tagOf } from '@blackbar/classify';
import { entriesOf, fieldsOf, itemsOf, jsonOf } from './parts.js';
import type { Sink } from './sink.js';

function withoutPassword(url: URL): string {
  const copy = new URL(url.href);
  copy.password = '';
  return copy.href;
}

/** As in JSON, a list keeps the position of what an object would leave out. */
function filled(items: unknown[]): unknown[] {
  for (let i = 0; i < items.length; i++) items[i] ??= null;
  return items;
}

/** The engine's own sink: JSON data, with each built-in type as docs/engine.md lists it. */
export const AS_DATA: Sink = {
  route: 'data',
  oddLeaf: (value) => (typeof value === 'bigint' ? String(value) : undefined),

  object(walk, value, place, plan, key) {
    const builtin = builtinOf(value);
    const source: unknown = value;
    switch (builtin) {
      case 'date':
        return Date.prototype.toJSON.call(value);
      case 'url':
        return withoutPassword(source as URL);
      case 'bytes':
        return `[${bytesOf(value).length} bytes]`;
      case 'boxed':
        return walk.visit(value.valueOf(), place, null);
    }
    if (key !== null && plan === undefined && hasToJson(value)) {
      const json = jsonOf(walk, value, key);
      if (json !== value) return walk.visit(json, place, null);
    }
    if (builtin === 'array' || builtin === 'set')
      return filled(itemsOf(walk, source as Iterable<unknown>, place));
    if (builtin === 'map')
      return entriesOf(walk, source as Map<unknown, unknown>, place).map(filled);
    if (value.constructor !== Object && tagOf(value) === 'Headers')
      return [...(source as Headers).keys()];
    return fieldsOf(walk, value, place, plan, builtin === 'error');
  },
};
