// The rules for built-in types and other libraries' objects, where a rule or the search applies.
import { builtinOf, hasToJson, isUint8Array } from '@blackbar/classify';
import type { Place } from '../places/place.js';
import { UNCLASSIFIED } from '../rules.js';
import type { Fields, ToJsonKey, Visitor } from '../sinks/sink.js';

/** What a date, a URL, bytes or a boxed value becomes. It is `value` where nothing in it is to redact. */
export function wholeShown(walk: Visitor, value: Fields, place: Place): unknown {
  const { keyRule, strict } = place;
  if (keyRule || strict) return walk.token(value, keyRule?.dataClass ?? UNCLASSIFIED, place);
  if (isUint8Array(value)) return bytesShown(walk, value, place);
  const text = builtinOf(value) === 'url' ? value.href : value.valueOf();
  const shown = typeof text === 'string' ? walk.text(text, place) : text;
  return Object.is(shown, text) ? value : shown;
}

/** A logger prints each byte, and a child process's output or a packet is text. */
function bytesShown(walk: Visitor, value: Uint8Array, place: Place): unknown {
  if (walk.sink.route === 'data' || walk.rules.finders === undefined) return value;
  const text = walk.budget.spendText(value.length) && new TextDecoder().decode(value);
  const isClean = text !== false && walk.text(text, place) === text;
  return isClean ? value : walk.replace(`[${value.length} bytes]`);
}

/** For a key rule, an object id or a decimal is the one value that its `toJSON` gives. */
export function asOneValue(walk: Visitor, value: Fields, key: ToJsonKey): unknown {
  if (key === null || !hasToJson(value)) return value;
  return walk.once(value, asOneValue, () => value.toJSON(String(key)));
}
