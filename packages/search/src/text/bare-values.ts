// Where a value with no quotes ends. That depends on what it stands in.
import { charAt, codeAt, endOfMatch, isWordPart, unitAt } from '../characters.js';

export type Setting =
  /** `?a=…&b=…` */
  | 'query'
  /** `a=… b=…` and prose */
  | 'words'
  /** `a=…;b=…`, where a value may have spaces */
  | 'connection'
  /** `{ a: …, b: … }` and `User(a=…, b=…)`, where it may too */
  | 'fields'
  /** `[…, …]` */
  | 'items'
  /** `Name: …` to the end of the line */
  | 'header';

const QUERY_VALUE =
  /[^\s&#"'<>\\]*(?:(?:'+(?=[\w%!~*(-])|(?<==)<CLASSIFIED:\w+\/\w+>)[^\s&#"'<>\\]*)*/y;
const NEXT_PAIR = /["']?[\w.%[\]-]{1,64}(?: \w{1,32})?["']?(?:=(?![=\s]|$)|:)/y;
const NEXT_FIELD = /[\w.-]{1,64}(?:=(?![=\s]|$)|:)/y;
const NEXT_NUMBER = /, \d+[,)]/y;
const SCHEME = /(?:Bearer|Basic|Token|Negotiate|NTLM|ApiKey) +(?=\S)/iy;
/** Digits in groups are one value: `+1 (555) 010-0123`, `4111 1111 1111 1111`. */
const GROUPED_DIGITS =
  /\+?\(?\d[\d().-]{0,15}(?: \(?\d[\d().-]{0,15}){0,7} (?=\(?\d[\d().-]*(?![^\s,;]))/y;

/** Two to four words that each start with a capital. */
const NAME = /(?:\p{Lu}(?:[\p{Ll}\p{M}]|['’-]\p{L}){1,24} ?){2,4}(?<! )(?![^\s,;.)])/uy;

/** Where a person's whole name ends, or -1. */
export const endOfName = (text: string, start: number): number => endOfMatch(NAME, text, start);

/** Whether the value ends at `at`. `open` counts the brackets that it has opened itself. */
function endsAt(text: string, at: number, setting: Setting, open: number): boolean {
  const next = text.charCodeAt(at + 1);
  switch (charAt(text, at)) {
    case ' ':
      return (
        setting === 'words' || (setting === 'fields' && endOfMatch(NEXT_FIELD, text, at + 1) > 0)
      );
    case ',':
    case ';':
    case '&':
      if (setting === 'items' || setting === 'connection')
        return charAt(text, at) === (setting === 'items' ? ',' : ';');
      // The arguments of a call, as in `datetime.date(1980, 1, 2)`.
      if (setting === 'fields' && open > 0 && endOfMatch(NEXT_NUMBER, text, at) > 0) return false;
      if (setting === 'header' || (setting === 'fields' && charAt(text, at) === '&')) return false;
      return (
        !(next > 32) || charAt(text, at + 1) === '"' || endOfMatch(NEXT_PAIR, text, at + 1) > 0
      );
    case ')':
    case ']':
    case '}':
      return setting !== 'header' && open === 0 && !isWordPart(next);
    case '"':
    case "'":
      return setting !== 'header' && !isWordPart(next);
    default:
      return text.charCodeAt(at) < 32;
  }
}

/** Looks no further than `limit`. */
export function endOfBare(text: string, start: number, setting: Setting, limit: number): number {
  if (setting === 'query') {
    const end = endOfMatch(QUERY_VALUE, limit < text.length ? text.slice(0, limit) : text, start);
    // A sentence goes on after the URL.
    return charAt(text, end) === ' ' && end > start + 1 && ':,;'.includes(charAt(text, end - 1))
      ? end - 1
      : end;
  }
  let end = endOfMatch(codeAt(text, start) < 65 ? GROUPED_DIGITS : SCHEME, text, start);
  if (end < 0) end = start;
  for (let open = 0; end < limit; end++) {
    if (isWordPart(unitAt(text, end))) continue;
    if (endsAt(text, end, setting, open)) break;
    if ('([{'.includes(charAt(text, end))) open++;
    else if (open > 0 && ')]}'.includes(charAt(text, end))) open--;
  }
  // With no delimiter ahead, the rest of the line is prose and not the value.
  const mayBeProse = setting === 'fields' || setting === 'connection';
  if (mayBeProse && end === text.length) return endOfBare(text, start, 'words', limit);
  while (end > start && charAt(text, end - 1) === ' ') end--;
  return setting === 'words' && end > start + 1 && charAt(text, end - 1) === '.' ? end - 1 : end;
}
