import {
  builtinOf,
  bytesOf,
  canonicalText,
  type Classified,
  isContainer,
  isObject,
  open,
  tagOf,
} from '@blackbar/classify';
import { type Encoding, searchesFor } from '@blackbar/logs';

/** Says which secret was found and how, and holds none of it. */
export interface Leak {
  /** The secret's index in the list. */
  secret: number;
  encoding: Encoding;
}

type Secret = string | number | bigint | Uint8Array | Classified;

function isBytes(value: unknown): value is Uint8Array {
  return isObject(value) && builtinOf(value) === 'bytes';
}

function read(holder: object, key: PropertyKey): unknown {
  try {
    return (holder as Record<PropertyKey, unknown>)[key];
  } catch {
    return undefined;
  }
}

/** Every text in `output`, keys and properties that are not enumerable included. */
function textsOf(output: unknown): string[] {
  const texts: string[] = [];
  // A set's iterator visits what is added on the way, and each object once.
  const values = new Set([output]);
  for (const value of values) {
    if (!isObject(value)) {
      if (/^(?:string|number|bigint)$/.test(typeof value)) texts.push(String(value));
    } else if (isBytes(value)) {
      texts.push(new TextDecoder().decode(bytesOf(value)), canonicalText(value));
    } else if (!isContainer(value)) {
      const builtin = builtinOf(value);
      if (builtin === 'url') values.add(value.href);
      if (builtin === 'boxed') values.add(value.valueOf());
      if (builtin === 'date') values.add(Date.prototype.toJSON.call(value));
      if (builtin === 'error') values.add(read(value, 'message'));
      if (/^(?:Map|Set|Headers|URLSearchParams|FormData)$/.test(tagOf(value)))
        for (const item of value as unknown as Iterable<unknown>) values.add(item);
      for (const key of Reflect.ownKeys(value)) {
        if (builtin === 'array' && key === 'length') continue;
        if (builtin !== 'array') values.add(key);
        values.add(read(value, key));
      }
    }
  }
  return texts;
}

function contentOf(secret: unknown, index: number): string | Uint8Array {
  const value = isContainer(secret) ? open(secret) : secret;
  const isScalar = isObject(value)
    ? /^(?:date|url)$/.test(builtinOf(value) ?? '')
    : /^(?:string|number|bigint)$/.test(typeof value);
  const content = isBytes(value) ? bytesOf(value) : isScalar ? canonicalText(value) : '';
  if (content.length > 0) return content;
  throw new TypeError(
    `findLeaks() cannot search for secret ${index}. Each must be text, a number or bytes, or a container of one, and not empty.`,
  );
}

/**
 * Searches `output`, which is text, bytes or any data, for each secret and for its base64, hex, URL
 * and JSON encodings. It gives the first encoding found of each secret.
 */
export function findLeaks(output: unknown, secrets: readonly Secret[]): Leak[] {
  // With nothing to search or to search for, a test would pass whatever the program did.
  if (!Array.isArray(secrets) || secrets.length === 0)
    throw new TypeError('findLeaks() needs a list of one or more secrets after the output.');
  if (typeof output !== 'string' && (!isObject(output) || typeof output.then === 'function')) {
    throw new TypeError(
      'findLeaks() needs the output first, as text, bytes or an object. Await a promise.',
    );
  }
  const texts = textsOf(output);
  return secrets.flatMap((secret, index) => {
    const found = searchesFor(contentOf(secret, index)).find(({ find }) =>
      texts.some((text) => find(text, 0)),
    );
    return found === undefined ? [] : { secret: index, encoding: found.encoding };
  });
}
