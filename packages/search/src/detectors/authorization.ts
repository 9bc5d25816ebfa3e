import { codeAt, endOf, holds, isLetter } from './chars.js';
import type { Detector } from './detector.js';

const SCHEME = /(?:bearer:?|basic)[ \t]{1,8}/iy;
/** RFC 6750's characters, and the `|` and `:` that some issuers add. A full stop ends the sentence. */
const TOKEN = /[\w~+/-](?:[\w.~+/|:-]*[\w~+/-])?=*/y;
/** A parameter of a challenge, as in `Bearer realm="api"`. */
const PARAMETER = /(?<= [a-z_]{2,20}=)["']?\w/y;
const TERM = /^(?:oauth|rfc|[hre]s|sha|utf|base|http|x|v)[-/]?\d[\d.]{0,3}$/i;
const WORDS = /^(?:(?:[A-Z]?[a-z]{2,15}|[A-Z]{2,15}|a)(?:[_./:-]|(?<=[a-z])(?=[A-Z])|$)){1,8}$/;
/** What stands in a header's place in prose, or when a program had no token. */
const NO_TOKEN =
  /^(?:tokens?|auth\w*|scheme|header|prefix|credentials?|jwt|missing|required|expired|invalid|undefined|null|none|only|redacted)$/i;
const STARTS_VALUE = /(?<=^|["'`]|[Aa]uthorization[:=] ?)Bearer/y;
const ENDS_VALUE = /$|["'`\r\n]/y;
/** The bytes of `user:password`, in UTF-8. */
const USER_AND_PASSWORD = /^(?=[^:]*:)(?:[ -~]|[\xc2-\xf4][\x80-\xbf]{1,3})+$/;
const BASE64 = /^[A-Za-z\d+/]+={0,2}$/;

function isBasic(token: string): boolean {
  if (!BASE64.test(token)) return false;
  if (token.length >= 20 && /\d|=/.test(token) && !token.includes('/')) return true;
  // The start is enough to tell. `atob` throws on one character too many.
  const start = token.slice(0, 400).replaceAll('=', '');
  return start.length > 3 && start.length % 4 !== 1 && USER_AND_PASSWORD.test(atob(start));
}

function isBearer(token: string, isWholeValue: boolean): boolean {
  if (token.length < 3 || NO_TOKEN.test(token) || TERM.test(token)) return false;
  if (isWholeValue) return true;
  if (/^[\d.:/-]+$/.test(token)) return /^\d{12}/.test(token);
  return /\d/.test(token) ? token.length >= 6 : token.length >= 12 && !WORDS.test(token);
}

/** The credential after `Bearer` or `Basic`. */
export function authorization(): Detector {
  return {
    kind: 'Credential',
    cues: ['bearer', 'basic'],
    read(text, at, report) {
      if (isLetter(codeAt(text, at - 1))) return at;
      const start = endOf(SCHEME, text, at);
      const end = start < 0 ? -1 : endOf(TOKEN, text, start);
      if (end < 0 || holds(PARAMETER, text, end)) return at;
      const token = text.slice(start, end);
      const isCredential =
        (codeAt(text, at + 1) | 32) === 97
          ? isBasic(token)
          : isBearer(token, holds(STARTS_VALUE, text, at) && holds(ENDS_VALUE, text, end));
      if (!isCredential) return at;
      report(start, end);
      return end;
    },
  };
}
