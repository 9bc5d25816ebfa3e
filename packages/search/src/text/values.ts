// Reads the value that follows a key, or that is an item of a list.
import { charAt, codeAt, endOfMatch, isCapital, isQuote } from '../characters.js';
import { isFlatList, isPairValue, PAIR_NAMES } from '../named-values.js';
import { endOfBare, endOfName, type Setting } from './bare-values.js';
import { BARE, decode, type Encoding, FORM, PERCENT } from './encodings.js';
import { encodingOf, endOfQuoted, isAroundJson, isStringMark } from './quotes.js';
import type { Scan } from './scan.js';
import { isRuled, type TextPlace, type TextKey } from './span.js';

/** An opening bracket, after any type's name: `User {`, `Map(2) {`, `[Object: null prototype] {`. */
const OPENING =
  /(?:[A-Z][\w$]{0,63}(?:\(\d+\))? ?)?(?:\[[\w$: ]{1,63}\] )?\{|(?:[A-Z]\w{0,31}\(\d+\) )?\[(?!(?!true|false|null)[A-Za-z_]+\])/y;
/** `util.inspect` breaks a long string into several. */
const CONTINUATION = / \+\r?\n\s*(?=["'`])/y;
/** A column of SQL is no value: `"a"."user_id" = "b"."id"`. */
const COLUMN = /(["`])\w{1,64}\1\.\1\w{1,64}\1/y;
const LITERAL = /^(?:true|false|null|undefined|None|nil|<nil>|\(null\)|-)$/i;
/** YAML's `key: |` or `key: >-`, up to the first indented line of its text. */
const BLOCK = /[|>][+-]?\d? {0,8}(?:\r?\n){1,8}( +)(?=\S)/y;
const LINE = /[^\r\n]*/y;
const BREAKS = /[\r\n]*/y;
const NUMBER = /-?\d[\d.eE+-]{3,}(?=\s*[,\]}])/y;

/** Past this, the text is withheld: each open bracket takes memory. */
const MAX_FRAMES = 200_000;

/** How much of a value with no quotes a rule's condition sees. */
export const PREVIEW = 128;

export interface ValueContext {
  readonly setting: Setting;
  /** Whether a replacement needs quotes, to keep JSON valid. */
  readonly isJson: boolean;
  /** Says whether a value with no quotes is data, where it might be the rest of a sentence. */
  readonly isData?: (value: string, place: TextPlace) => boolean;
  /** Where the value ends at the latest. */
  readonly limit?: number;
}

export function openFrame(scan: Scan, start: number, place: TextPlace, isFlat = false): number {
  if (scan.frames.length >= MAX_FRAMES) throw new RangeError('This text is nested too deeply.');
  // Escaped JSON is searched once its escapes are undone.
  if (charAt(scan.text, start + 1) !== '\\') {
    const isList = charAt(scan.text, start) !== '{';
    scan.frames.push({ place, start, isList, isFlat, count: 0, name: undefined });
  }
  return start;
}

function readQuoted(scan: Scan, at: number, key: TextKey): number {
  const { text, frame } = scan;
  let end = endOfQuoted(scan, at);
  if (charAt(text, end + 1) === '.' && endOfMatch(COLUMN, text, at) > 0) return at;
  const value = (): string =>
    decode(text.slice(at + 1, Math.min(end, at + PREVIEW)), encodingOf(charAt(text, at)));
  const place = scan.place.inText(key, value);
  const isName = typeof key.key === 'number' ? frame?.isList : PAIR_NAMES.includes(key.key);
  if (frame && isName) frame.name = value();
  for (;;) {
    const isClosed = charAt(text, end) === charAt(text, at);
    if (!isClosed && !isRuled(place)) return at + 1;
    scan.search(at + 1, end, place, encodingOf(charAt(text, at)), isClosed ? 'sure' : 'open');
    const next = isClosed ? endOfMatch(CONTINUATION, text, end + 1) : -1;
    if (next < 0) return end + 1;
    at = next;
    end = endOfQuoted(scan, at);
  }
}

/** A block goes on while its lines are empty, or as deep as the first. */
function readBlock(scan: Scan, at: number, key: TextKey): number | undefined {
  const { text } = scan;
  BLOCK.lastIndex = at;
  const indent = BLOCK.exec(text)?.[1];
  if (indent === undefined) return undefined;
  const start = BLOCK.lastIndex;
  const place = scan.place.inText(key, () => text.slice(start, start + PREVIEW).split(/\r?\n/)[0]);
  if (!isRuled(place)) return start;
  let end = endOfMatch(LINE, text, start);
  for (let next; text.startsWith(indent, (next = endOfMatch(BREAKS, text, end))) && next > end;)
    end = endOfMatch(LINE, text, next);
  scan.search(start, end, place, BARE, 'open');
  return end;
}

/** A form's encoder would have escaped an `@`, so beside one a plus is itself. */
function urlEncodingOf(raw: string): Encoding {
  return raw.includes('+') && !raw.includes('@') ? FORM : PERCENT;
}

/** JSON has no way to replace a part of a number, so all of it becomes a string. */
function readJsonScalar(scan: Scan, start: number, end: number, place: TextPlace): number {
  for (const span of scan.search(start, end, place, BARE, 'sure'))
    Object.assign(span, { start, end, escape: JSON.stringify });
  return end;
}

function readBare(scan: Scan, start: number, key: TextKey, context: ValueContext): number {
  const { text } = scan;
  const { setting, isJson, isData, limit = text.length } = context;
  let seen: string | undefined;
  const preview = (): string =>
    (seen ??= text.slice(start, endOfBare(text, start, setting, Math.min(limit, start + PREVIEW))));
  const place = scan.place.inText(key, () =>
    setting === 'query' ? decode(preview(), PERCENT) : preview(),
  );

  if (isRuled(place) || place.isExempt !== scan.place.isExempt) {
    const sample = preview();
    const isLeft = LITERAL.test(sample)
      ? !(isJson && place.dataClass)
      : isData?.(sample, place) === false;
    if (sample === '' || isLeft) return start;
    // A rule for a value's parts, such as cookies, needs all of them.
    const isHeader = isData !== undefined && place.keyRule?.parts !== undefined;
    const isWhole =
      !isHeader &&
      (limit <= start + PREVIEW || (setting === 'words' && sample.length < PREVIEW / 2));
    let end = isWhole
      ? start + sample.length
      : endOfBare(text, start, isHeader ? 'header' : setting, limit);
    if (place.keyRule?.isName && setting !== 'query') end = Math.max(end, endOfName(text, start));
    if (isJson) return readJsonScalar(scan, start, end, place);
    const isForm = setting === 'query' || charAt(text, end) === '&';
    const raw = text.slice(start, end);
    const encoding = isForm ? urlEncodingOf(raw) : decode(raw, PERCENT) === raw ? BARE : PERCENT;
    scan.search(start, end, place, encoding, place.isExempt ? 'sure' : 'open');
    return end;
  }
  if (isJson) {
    const end = endOfMatch(NUMBER, text, start);
    return end < 0 ? start : readJsonScalar(scan, start, end, place);
  }
  if (setting !== 'query' || start < scan.queryEnd) return start;
  const end = (scan.queryEnd = endOfBare(text, start, setting, limit));
  const raw = text.slice(start, end);
  // A URL that stands in a query with no escapes is read where it is.
  if (!/[%+]/.test(raw) || /[=?]/.test(raw)) return start;
  scan.search(start, end, place, urlEncodingOf(raw), 'guessed');
  return end;
}

/** Returns where to go on: past the value, or at its start if there is more to find inside. */
export function readValue(scan: Scan, at: number, key: TextKey, context: ValueContext): number {
  const { text } = scan;
  if (isAroundJson(text, at)) at++;
  else if (isQuote(charAt(text, at + 1)) && isStringMark(text, at) && context.setting !== 'query') {
    if (charAt(text, endOfQuoted(scan, at + 1)) === charAt(text, at + 1)) at++;
  }
  const first = charAt(text, at);
  const mayOpen =
    first === '{' || (context.setting !== 'query' && (first === '[' || isCapital(first)));
  const opened = mayOpen ? endOfMatch(OPENING, text, at) : -1;
  if (opened > 0) {
    const place = scan.place.inText(key, () => undefined);
    return openFrame(scan, opened - 1, place, isFlatList(key.key));
  }
  if (isQuote(first) && codeAt(text, at + 1) >= 32) return readQuoted(scan, at, key);
  if (first === '\\' && isQuote(charAt(text, at + 1))) return at;
  const block = first === '|' || first === '>' ? readBlock(scan, at, key) : undefined;
  return block ?? readBare(scan, at, key, context);
}

/** As `readValue`, for a field of the innermost object. */
export function readField(scan: Scan, at: number, key: TextKey, context: ValueContext): number {
  const pairName = isPairValue(key.key) && !scan.frame?.isList ? scan.frame?.name : undefined;
  return readValue(scan, at, pairName === undefined ? key : { ...key, pairName }, context);
}
