// A user's `formatters.log` may copy an error's message anywhere, and drop the error. So the marks and
// the tracked values of the record's errors are noted before it runs.
import { builtinOf, isObject, orFailed, stored } from '@blackbar/classify';
import { type Fields, linkedTo, noteError, type Walk } from '@blackbar/engine';
import { flatten } from './flatten.js';

function noteErrorAt(walk: Walk, record: Fields, key: string): void {
  const value = stored(record, key);
  if (!isObject(value) || builtinOf(value) !== 'error') return;
  for (const error of linkedTo(value)) orFailed(() => noteError(walk, error, walk.rules.free));
}

/** What `format` makes of `record`. It throws only what `format` does. */
export function formatted(walk: Walk, format: (record: Fields) => Fields, record: Fields): Fields {
  // A proxy may refuse to give its keys, or one value. The other values are still noted.
  orFailed(() => {
    for (const key of Object.keys(record)) orFailed(() => noteErrorAt(walk, record, key));
  });
  return flatten(format(record), walk.rules);
}
