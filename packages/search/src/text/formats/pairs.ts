// `key=value` and `key: value`: queries, forms, cookies, logfmt, connection strings, headers and
// inspected objects.
import { charAt, codeAt, endOfMatch, isCapital, isQuote, unitAt } from '../../characters.js';
import { joinsParts, startOfKey, startOfPhrase } from '../bare-keys.js';
import type { Setting } from '../bare-values.js';
import { decode, PERCENT } from '../encodings.js';
import { dataOf } from '../json-object.js';
import type { Format, Scan } from '../scan.js';
import type { TextPlace, TextKey } from '../span.js';
import { readField, type ValueContext } from '../values.js';

/** A colon also joins the halves of a sentence: `Invalid token: expired`. Data looks different. */
function looksLikeData(value: string): boolean {
  return (
    /@|^(?:Bearer|Basic) |\d[^]*\d[^]*\d[^]*\d|\d[^]*\p{L}|\p{L}[^]*\d|\p{Ll}\p{Lu}|\w[!#$%^&*+=]/u.test(
      value,
    ) &&
    !/^\w+(?:Error|Exception|Denied|Found|Expired|Invalid|Failed|Failure|Timeout|Exceeded)\b/.test(
      value,
    )
  );
}

/** `password: must be longer` is a message about the field. */
function isNoSentence(value: string, place: TextPlace): boolean {
  return (
    place.keyRule?.parts !== undefined ||
    !/^(?!Bearer |Basic |Token )[A-Za-z]+ [a-z]+(?:[ .,:]|$)/.test(value)
  );
}

const letters = (text: string): string => text.replace(/[^\p{L}\d]/gu, '').toLowerCase();

/** Whether all the words before a colon are a key's, as in `Date of birth:` and not in `Invalid token:`. */
function isLabel({ outermost }: Scan, { key, phrase }: TextKey): boolean {
  if (phrase === undefined) return true;
  const rule = outermost.unruled.inText({ key, phrase }, () => '').keyRule;
  return rule !== undefined && letters(rule.words) === letters(phrase);
}

const IN_FIELDS: ValueContext = { setting: 'fields', isJson: false };
const IN_LIST: ValueContext = { setting: 'fields', isJson: false, isData: isNoSentence };
const IN_PROSE: ValueContext = { setting: 'words', isJson: false, isData: looksLikeData };

const isSeparator = (char: string): boolean => char === ',' || char === ';' || char === '(';

/** Whether `start` is that of a line, after any indent or a client's `>`. */
function startsLine(text: string, start: number): boolean {
  const first = charAt(text, start - 2);
  const last = charAt(text, start - 1);
  if (start === 0 || last === '\n') return true;
  if (first === '\n') return last === ' ' || last === '\t';
  return last === ' ' && (first === ' ' || first === '<' || first === '>');
}

/** `start` is that of the key's first word. */
function colonContext(scan: Scan, key: TextKey, start: number, value: number): ValueContext {
  const { text } = scan;
  const before = charAt(text, start - 1);
  if (scan.frame !== undefined && key.phrase === undefined && /[{,\s]/.test(before))
    return IN_FIELDS;
  if (isSeparator(before === ' ' ? charAt(text, start - 2) : before))
    return isLabel(scan, key) ? IN_LIST : IN_PROSE;
  const quote = isQuote(before) ? before : undefined;
  const isHeader =
    charAt(text, value - 1) === ' ' && (quote !== undefined || startsLine(text, start));
  if (!isHeader || !isLabel(scan, key)) return IN_PROSE;
  // As in `curl -H 'Name: value'`.
  const close = quote === undefined ? -1 : text.indexOf(quote, value);
  return {
    setting: 'header',
    isJson: false,
    isData: isNoSentence,
    limit: close < 0 ? undefined : close,
  };
}

/** The first value of a connection string has no semicolon before its key. */
const BEFORE_SETTING = /[^;=\n"]{1,128}; ?[A-Z][\w ]{0,32}=/y;

function settingOfEquals(text: string, start: number, phrase: number, value: number): Setting {
  const before = charAt(text, start - 1);
  if (before === '?' || before === '&' || before === '#') return 'query';
  const isFirst = isCapital(charAt(text, start)) && endOfMatch(BEFORE_SETTING, text, value) > 0;
  if (isFirst || charAt(text, phrase - 1) === ';') return 'connection';
  const isField =
    before === '{' ||
    before === '(' ||
    before === '[' ||
    (before === ' ' && charAt(text, start - 2) === ',');
  return isField ? 'fields' : 'words';
}

const LINE_BELOW = /\r?\n[ \t]{1,128}(?=["'`](?![^\n]{0,96}["'`]:))/y;

export const pairs: Format = {
  triggers: '=:',
  read(scan, at) {
    const { text } = scan;
    // What ends here was a value, as in `?token=abc: refused`.
    if (at === scan.done) return undefined;
    const isColon = charAt(text, at) === ':';
    const isPadded = charAt(text, at - 1) === ' ';
    const end = isPadded || isQuote(charAt(text, at - 1)) ? at - 1 : at;
    const start = startOfKey(text, end);
    // A time, a port or an operator has no key.
    let letter = end - 1;
    while (letter >= start && unitAt(text, letter) < 65) letter--;
    if (letter < start || charAt(text, at + 1) === charAt(text, at)) return undefined;

    let value = charAt(text, at + 1) === '>' && !isColon ? at + 2 : at + 1;
    if (isColon || isPadded)
      while (charAt(text, value) === ' ' || charAt(text, value) === '\t') value++;
    // Inside brackets, a long string may start on the line below its key.
    if (isColon && scan.frame && codeAt(text, value) < 32)
      value = Math.max(value, endOfMatch(LINE_BELOW, text, value));
    if (isColon && value === at + 1 && joinsParts(text, start, at)) return undefined;

    const first = startOfPhrase(text, start);
    const raw = text.slice(start, end);
    const hasPhrase = first < start && (isColon || charAt(text, first - 1) === ';');
    const { frame } = scan;
    const key = {
      holder: isColon && frame?.isList === false ? () => dataOf(scan, frame) : undefined,
      // `user[email]` is how a form spells `user.email`.
      key: /[%[]/.test(raw) ? decode(raw, PERCENT).replace(/\[([^\]]+)\]/g, '.$1') : raw,
      phrase: hasPhrase ? text.slice(first, end) : undefined,
    };
    const context = isColon
      ? colonContext(scan, key, first, value)
      : { setting: settingOfEquals(text, start, first, value), isJson: false };
    return readField(scan, value, key, context);
  },
};
