// Headers that hold several values: cookies, and the addresses that proxies pass on.
import type { Range, RuleTable } from '@blackbar/search';
import { rangesOf, split } from '../places/ranges.js';
import type { ClassOf } from '../standard.js';
import {
  all,
  fields,
  hasAny,
  inText,
  isNoHandle,
  isSet,
  keyIs,
  keys,
  matches,
  type When,
} from './rules.js';

const COOKIE_NAME = /^[\w!#$%&'*+.^`|~-]{1,128}=(?!=)/;
const ATTRIBUTE =
  /^(?:(?:expires|max-age|domain|path|samesite|priority)=|(?:secure|httponly|partitioned)$)/i;

/** A comma separates the cookies of headers that were joined, and is also in a date. */
const BETWEEN_SET_COOKIES = /;|,(?= ?[\w.-]{1,128}=)/g;

/** Each value of `a=1; b=2`. A piece with no name is all value, as is base64 that ends in `=`. */
function cookieValues(text: string, pieces: Range[]): Range[] {
  return pieces.flatMap(({ start, end }) => {
    const name = COOKIE_NAME.exec(text.slice(start, end))?.[0].length ?? 0;
    if (start + name < end) return { start: start + name, end };
    return text.includes(';') ? [] : { start, end };
  });
}

const cookieParts = (text: string): Range[] => cookieValues(text, split(text, /;/g));

function setCookieParts(text: string): Range[] {
  const pieces = split(text, BETWEEN_SET_COOKIES).filter(
    ({ start, end }, at) => at === 0 || !ATTRIBUTE.test(text.slice(start, end)),
  );
  return cookieValues(text, pieces);
}

/** Parsed cookies have no names in their values. */
const isHeader: When = (value) =>
  typeof value === 'string' ||
  (Array.isArray(value) && value.every((item) => typeof item === 'string'));

/** Each address of a list, without its port and brackets, so that it has its own token. */
function addressParts(text: string): Range[] {
  if (/^[\d.]+$/.test(text)) return [{ start: 0, end: text.length }];
  return split(text, /,/g).flatMap(({ start, end }) => {
    const item = text.slice(start, end);
    if (item === 'unknown') return [];
    if (!/[:/[]/.test(item)) return { start, end };
    const [bare] = rangesOf(
      item,
      /^(?:(\[\w+\])|\[([^\]]+)\])(?::\d+)?$|^\/?([\d.]+|(?:[\w.-]{1,32}:)?[\da-f]{32})(?::\d+)?$/dg,
    );
    return bare ? { start: start + bare.start, end: start + bare.end } : { start, end };
  });
}

/** RFC 7239: `for=192.0.2.60;proto=http, for="[2001:db8::1]:4711"` */
const forwardedParts = (text: string): Range[] =>
  rangesOf(text, /\bfor="?(?:\[([^\]\s=]+)\]|([\d.]{7,15}))/dgi);

/** A bare `ip` is a client's in a request or a user, and a machine's beside these. */
const isClients: When = (_value, holder) =>
  !hasAny(holder, ['port', 'node', 'pod', 'server', 'mac', 'interface']);

export function headerKeys(classOf: ClassOf): RuleTable {
  const [credential, address] = [classOf('Credential'), classOf('IpAddress')];
  const isCookie = all(isSet, inText(isNoHandle));
  return {
    keys: [
      ...keys('cookie, cookies, set cookie', credential, isCookie),
      ...keys('cookie, cookies', credential, all(isCookie, isHeader), { parts: cookieParts }),
      ...keys('set cookie', credential, all(isCookie, isHeader), { parts: setCookieParts }),
      ...keys(
        `client ip, client ip address, client address, client addr, remote ip, remote address,
         remote addr, real ip, connecting ip, connecting ipv, user ip, user ip address, visitor ip,
         source ip, login ip, sign in ip, forwarded for, envoy external address, viewer address`,
        address,
        isSet,
        { parts: addressParts },
      ),
      ...fields(
        'ip, ips, ip address',
        address,
        all(keyIs(/^(?:user\.)?ip(?:s|_?address)?$/i), isClients, isSet),
        {
          parts: addressParts,
        },
      ),
      ...keys(
        'forwarded',
        address,
        (value, ...rest) => Array.isArray(value) || matches(/\bfor=/i)(value, ...rest),
        { parts: forwardedParts },
      ),
    ],
  };
}
