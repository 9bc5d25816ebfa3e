// `scheme://user:password@host`. The password stands under the key `password`.
import { SECRET } from '@blackbar/classify';
import { charAt, endOfMatch } from '../../characters.js';
import { PERCENT } from '../encodings.js';
import type { Format, Scan } from '../scan.js';
import { isRuled, type TextPlace } from '../span.js';

/** A Windows user has a domain and a backslash. */
const USER = /[^\s:/?#"<>[\]]{0,256}:/y;
/** Git hosts take a token in the user's place. */
const LONE_TOKEN = /(?=[a-z]*\d)[\w-]{20,256}@/iy;
const PORT = /\d{1,5}(?![^\s/?#"'<>,;)\]])/y;
/** To the last `@` before the path, as the URL standard has it. */
const PASSWORD = /[^\s/?#"]*@/y;
/** People leave out the escapes that a password needs. */
const LOOSE_PASSWORD = /[^\s"@]{0,256}@(?:[^\s/?#"]*@)?/y;
/** The path of a database or a broker holds no `@`, so there the last one before a query ends the password. */
const SERVICE_PASSWORD = /(?:(?!:\/\/)[^\s"=]){1,256}@/y;
const IS_WEB = /(?<=(?:http|ws|ftp)s?)/iy;

function endOfPassword(text: string, colon: number, start: number): number {
  const port = endOfMatch(PORT, text, start);
  const isPath =
    endOfMatch(IS_WEB, text, colon) > 0 && (port < 0 || /[/?]/.test(charAt(text, port)));
  const service = isPath ? -1 : endOfMatch(SERVICE_PASSWORD, text, start);
  if (port > 0) return service - 1;
  const strict = Math.max(service, endOfMatch(PASSWORD, text, start));
  return (strict > 0 ? strict : endOfMatch(LOOSE_PASSWORD, text, start)) - 1;
}

/** It is a secret even to an engine with no rule for passwords. */
function asSecret(place: TextPlace): TextPlace {
  const { unruled } = place;
  return {
    dataClass: SECRET,
    keyRule: undefined,
    isExempt: false,
    isBelowKey: false,
    isPlain: false,
    paths: 'none',
    unruled,
    inText: () => unruled,
  };
}

function read(scan: Scan, at: number): number | undefined {
  const { text } = scan;
  if (charAt(text, at + 1) !== '/' || charAt(text, at + 2) !== '/') return undefined;
  const user = at + 3;
  const token = endOfMatch(LONE_TOKEN, text, user);
  const start = token > 0 ? user : endOfMatch(USER, text, user);
  if (start < 0) return user;
  const end = token > 0 ? token - 1 : endOfPassword(text, at, start);
  if (end <= start) return user;

  if (start > user) scan.search(user, start - 1, scan.place.unruled, PERCENT, 'sure');
  const place = scan.place.inText({ key: 'password' }, () => text.slice(start, end));
  const isSettled = isRuled(place) || place.isExempt;
  scan.search(start, end, isSettled ? place : asSecret(place), PERCENT, 'sure');
  return end + 1;
}

export const urlPassword: Format = { triggers: ':', read };
