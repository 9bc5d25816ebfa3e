// LogTape takes the values of a message from the raw properties, where a field of a marked record
// is a plain string. These find the same values in the redacted ones.
import { isObject } from '@blackbar/classify';
import type { Fields } from '@blackbar/engine';

const ESCAPES: Record<string, string> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  0: '\0',
};

/** `["key"]`, `['key']`, `[0]` or `key`. */
const SEGMENT = /\[(["'])((?:\\.|(?!\1)[^\\])*)\1[^\]]*\]?|\[([^\]]+)\]|([^.[\]?]+)/gs;

/**
 * A doubled brace, which stands for one in the text, or a placeholder. An open brace that is never closed
 * matches all the rest. Otherwise the rest would be read again from each later one.
 */
const BRACES = /\{\{|\}\}|\{([^}]*)\}|\{[^]*/g;

/** What stands between each pair of braces. */
export function keysIn(template: string): string[] {
  return [...template.matchAll(BRACES)].flatMap(([, key]) => key ?? []);
}

/** What a template says around its placeholders. */
export function textIn(template: string): string {
  return template.replace(BRACES, (all, key?: string) =>
    key !== undefined ? '' : all.replace(/([{}])\1/g, '$1'),
  );
}

/** `template`, with what `change` makes of each of its keys. */
export function mapKeys(template: string, change: (key: string, at: number) => string): string {
  let at = 0;
  return template.replace(BRACES, (all, key?: string) =>
    key === undefined ? all : `{${change(key, at++)}}`,
  );
}

function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-f]{4})|(.))/gis, (_, hex?: string, char?: string) =>
    hex === undefined ? (ESCAPES[char!] ?? char!) : String.fromCharCode(parseInt(hex, 16)),
  );
}

/** The keys that lead from `properties` to the value of a placeholder, such as `users[0]?.name`. */
export function pathOf(key: string, properties: Fields): string[] {
  const trimmed = key.trim();
  const whole = [key, trimmed].find((each) => properties[each] !== undefined);
  if (whole !== undefined) return [whole];
  if (trimmed === '*') return [];
  const segments = [...trimmed.matchAll(SEGMENT)].map(([, , quoted, index, name]) => {
    if (quoted !== undefined) return unescaped(quoted);
    return name ?? (Number.isNaN(Number(index)) ? index! : String(Number(index)));
  });
  return segments.length > 0 ? segments : [key];
}

/** The value at `path`, or the token that stands for an object on the way. */
export function valueAt(properties: unknown, path: readonly string[]): unknown {
  let value = properties;
  for (const key of path) {
    if (typeof value === 'string') break;
    value = isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  }
  return value;
}
