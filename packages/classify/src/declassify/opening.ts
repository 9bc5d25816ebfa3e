// How both forms of `declassify` open a container, and name a place with no data in the name.
import { typeNameOf } from '../values/objects.js';
import { isContainer, isObject, SEALED } from '../values/protocol.js';
import { openForUser } from '../values/tracking.js';

export function stepTo(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : '.*';
}

export function placeOf(path: string): string {
  return path.replace(/^\./, '') || 'the root';
}

/** What a container holds, or any other value itself. */
export function opened(value: unknown, path: string): unknown {
  if (!isObject(value)) return value;
  if (isContainer(value) && 'declassify' in value) return opened(openForUser(value), path);
  if (!isContainer(value) && !value[SEALED]) return value;
  throw new TypeError(
    `declassify() met ${typeNameOf(value)} at ${placeOf(path)}, which is not Declassifiable. Leave it out of the record, or use a type that extends Declassifiable.`,
  );
}
