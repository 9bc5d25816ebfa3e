// A collector or a program may put words around a record: a prefix, a suffix, a list's brackets.
import type { Fields, Place, Rules } from '@blackbar/engine';
import { parsed } from '../json/parse.js';
import { Skim } from '../json/skim.js';

/** A stretch of a text, with its data if it is a record. */
export interface Part {
  readonly text: string;
  readonly data?: Fields;
  /** Whether it is the user's name in an access log. */
  readonly isUser?: boolean;
}

const OPENING = /\{\s{0,256}"/;
/** The Common Log Format has the client, an identity, the user and the time. */
const USER = /(?<=\S - )(?!- |"" )\S{1,256}(?= \[\d\d\/[A-Z][a-z]{2}\/\d{4}:)/g;
const TIME = /[^-] \[\d\d\//;

/** False only if `partsOf` would give one part. */
export const mayHaveParts = (text: string): boolean =>
  (text.includes('{') && OPENING.test(text)) || (text.includes('[') && TIME.test(text));

function aroundUsers(text: string): Part[] {
  const parts: Part[] = [];
  let end = 0;
  for (const { 0: user, index } of TIME.test(text) ? text.matchAll(USER) : []) {
    parts.push({ text: text.slice(end, index) }, { text: user, isUser: true });
    end = index + user.length;
  }
  return [...parts, { text: text.slice(end) }];
}

/** Whether the words around a record can be searched apart from it, with no loss of meaning. */
function isApart(before: string, isLast: boolean, place: Place, rules: Rules): boolean {
  // Inside a record, a list's items have their index in their paths, which a split would lose.
  if (!isLast && place !== rules.root) return false;
  // What follows a record inside quotes or braces belongs to what is before it.
  if (!isLast && /["'{]/.test(before)) return false;
  // In `password: {…}`, the key before the record decides what becomes of it.
  return !/["'{]|[:=][\s[]{0,8}$/.test(before) || !rules.signs.areIn(before, place);
}

/** Splits a text into its records and the words around them. */
export function partsOf(text: string, place: Place, rules: Rules): Part[] {
  if (!mayHaveParts(text)) return [{ text }];
  const parts: Part[] = [];
  let rest = text;
  for (let start; (start = rest.search(OPENING)) >= 0;) {
    const end = new Skim(true).endIn(rest, start);
    const [before, json, after] = [rest.slice(0, start), rest.slice(start, end), rest.slice(end)];
    const data = end > 0 && isApart(before, !/\S/.test(after), place, rules) && parsed(json);
    if (!data) break;
    parts.push(...aroundUsers(before), { text: json, data });
    rest = after;
  }
  return [...parts, ...aroundUsers(rest)];
}
