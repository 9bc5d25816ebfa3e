import { isObject } from '@blackbar/classify';
import type { Walk } from '@blackbar/engine';

/** An object has been searched on its own. This stands for it, so that the text around it reads right. */
const OBJECT = '{}';

const textOf = (part: unknown): string =>
  isObject(part) || typeof part === 'function' ? OBJECT : String(part);

/**
 * Searches a message that is made of text and redacted values, as a reader will see it: in
 * `password=%s` only the text says what the value is. A part in which nothing is found stays itself.
 */
export function searchMessage(walk: Walk, parts: readonly unknown[]): readonly unknown[] {
  if (walk.rules.finders === undefined) return parts;
  const texts = parts.map(textOf);
  return walk.pieces(texts, true).map((shown, at) => (shown === texts[at] ? parts[at] : shown));
}
