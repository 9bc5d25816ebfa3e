import { isObject, typeNameOf } from '@blackbar/classify';
import type { Rules } from './rules.js';
import { AS_DATA } from './sinks/as-data.js';
import type { Sink } from './sinks/sink.js';
import { Walk } from './walk/walk.js';

/** Controls, line and paragraph separators, and the marks that reorder text on a screen. */
const CONTROL = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function escapeControls(text: string): string {
  return text.replace(
    CONTROL,
    (char) => SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A walk, and a function that makes text of a value with it: `Customer { name: ********, plan: pro }`. */
function textWriter(rules: Rules, quoted: boolean): [Walk, (value: unknown) => string] {
  const typeNames = new Map<object, string>();
  const withTypeNames: Sink = {
    ...AS_DATA,
    object(walk, value, ...rest) {
      const shown = AS_DATA.object(walk, value, ...rest);
      // The result of a `toJSON` has been named already.
      if (isObject(shown) && !typeNames.has(shown))
        typeNames.set(shown, Array.isArray(value) ? 'Object' : typeNameOf(value));
      return shown;
    },
  };
  const walk = new Walk(rules, withTypeNames);

  function write(data: unknown): string {
    if (!isObject(data))
      return quoted && typeof data === 'string' ? JSON.stringify(data) : String(data);
    const name = typeNames.get(data) ?? 'Object';
    const prefix = name === 'Object' ? '' : `${name} `;
    if (Array.isArray(data)) return `${prefix}[${data.map(write).join(', ')}]`;
    const fields = Object.entries(data).map(
      ([key, field]) =>
        `${quoted && !/^[\w$]+$/.test(key) ? JSON.stringify(key) : key}: ${write(field)}`,
    );
    return prefix + (fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`);
  }

  return [walk, (value) => write(walk.visit(value, rules.root))];
}

export function toText(rules: Rules, value: unknown, quoted: boolean): string {
  const [walk, write] = textWriter(rules, quoted);
  return walk.settle(() => write(value));
}

/** The whole is searched too, since a key may stand in the template and its value in a slot. */
export function formatTemplate(rules: Rules, parts: readonly string[], values: unknown[]): string {
  const [walk, write] = textWriter(rules, false);
  return walk.settle(() => {
    const pieces = values.flatMap((value, at) => [escapeControls(write(value)), parts[at + 1]!]);
    return walk.pieces([parts[0]!, ...pieces], true).join('');
  });
}
