import { isObject } from '@blackbar/classify';
import { PlainDataWalk } from './record/plain-data.js';
import type { Rules } from './rules.js';

/** Controls, line and paragraph separators, and the marks that reorder text on a screen. */
const CONTROL = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function escapeControls(text: string): string {
  return text.replace(
    CONTROL,
    (char) => SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A value as one piece of text: `Customer { name: ********, plan: pro }`. */
export function toText(value: unknown, rules: Rules, quoted: boolean): string {
  const walk = new PlainDataWalk(rules);
  const typeNames = (walk.typeNames = new Map<object, string>());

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

  return write(walk.visit(value, rules.root));
}
