// The texts by which a redacted value may turn up again.
import { builtinOf, type DataClass, isContainer, isObject, MIN_LENGTH } from '@blackbar/classify';
import { endOfMatch } from './characters.js';
import type { Range } from './rules.js';

/** How many values of one classified object are looked at. */
const MAX_PARTS = 64;

/** A longer value is not looked for as a form spells it, with `+` for each space. */
const MAX_IN_FORM = 65_536;

const COMMON = /^(?:true|false|null|undefined)$/;
const SCHEME = /(?:Bearer|Basic|Token) +/iy;

export interface Copy extends Range {
  /** What is redacted in the copy's place. For a part of an object, it is the whole object. */
  readonly value: unknown;
  /** None where the search gave up, and `value` is the marker for the rest of the text. */
  readonly dataClass: DataClass | undefined;
}

function textsInside(value: object): string[] {
  const queue: unknown[] = [value];
  for (const part of queue) {
    if (!isObject(part) || isContainer(part) || builtinOf(part) === 'bytes') continue;
    for (const key of Object.keys(part)) {
      if (queue.length > MAX_PARTS) break;
      // A getter is not run for this.
      queue.push(Object.getOwnPropertyDescriptor(part, key)?.value);
    }
  }
  return queue.filter((part) => typeof part === 'string');
}

function isDistinct(text: string): boolean {
  return text.length >= MIN_LENGTH && (text.length > 9 || !COMMON.test(text));
}

function spellingsOf(text: string): string[] {
  if (!/[ "]/.test(text)) return isDistinct(text) ? [text] : [];
  const trimmed = text.trim();
  const rest = trimmed.slice(Math.max(endOfMatch(SCHEME, trimmed, 0), 0));
  const bare = rest.startsWith('"') && rest.endsWith('"') ? rest.slice(1, -1) : rest;
  const inForm = trimmed.length <= MAX_IN_FORM ? trimmed.replace(/ /g, '+') : trimmed;
  return [trimmed, inForm, bare].filter(
    (each, at) => (at === 0 || each !== trimmed) && isDistinct(each),
  );
}

/** The texts by which a value may turn up again. Escapes are undone before any search. */
export function textsOf(value: unknown): string[] {
  if (typeof value === 'string') return spellingsOf(value);
  if (isObject(value)) return textsInside(value).flatMap(spellingsOf);
  return typeof value === 'number' || typeof value === 'bigint' ? spellingsOf(String(value)) : [];
}
