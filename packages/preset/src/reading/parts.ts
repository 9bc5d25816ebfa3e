// The values that hold several, each of which is redacted on its own.
import type { Range } from '@blackbar/search';
import { rangesOf, split } from './ranges.js';
import { statementAt } from './sql.js';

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

/** An address, or the marker or the token of one, without its port and brackets. */
const BARE_ADDRESS =
  /^(?:(\[\w+\])|\[([^\]]+)\])(?::\d+)?$|^\/?([\d.]+|(?:[\w.-]{1,32}:)?[\da-f]{32})(?::\d+)?$/dg;
/** Those among other words, as in `203.0.113.41 via 10.0.0.1`. */
const ADDRESS =
  /(?<![\w.:])((?:::ffff:)?\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{0,4}(?::[\da-f]{0,4}){2,7}|(?:[\w.-]{1,32}:)?[\da-f]{32}|\[ip_address\])(?![\w.])/dgi;

function addressesIn(item: string): Range[] {
  if (item === 'unknown') return [];
  const found = /[:/[ ]/.test(item)
    ? rangesOf(item, item.includes(' ') ? ADDRESS : BARE_ADDRESS)
    : [];
  return found.length > 0 ? found : [{ start: 0, end: item.length }];
}

export const PARTS = {
  cookies: (text) => cookieValues(text, split(text, /;/g)),

  'set cookies'(text) {
    const pieces = split(text, BETWEEN_SET_COOKIES).filter(
      ({ start, end }, at) => at === 0 || !ATTRIBUTE.test(text.slice(start, end)),
    );
    return cookieValues(text, pieces);
  },

  addresses(text) {
    if (/^[\d.]+$/.test(text)) return [{ start: 0, end: text.length }];
    const ranges: Range[] = [];
    for (const { start, end } of split(text, /,/g))
      for (const each of addressesIn(text.slice(start, end)))
        ranges.push({ start: start + each.start, end: start + each.end });
    return ranges;
  },

  /** RFC 7239: `for=192.0.2.60;proto=http, for="[2001:db8::1]:4711"` */
  'forwarded addresses': (text) => rangesOf(text, /\bfor="?(?:\[([^\]\s=]+)\]|([\d.]{7,15}))/dgi),

  /** Each name and address of `Jane <jane@example.com>, …`. */
  mailboxes: (text) => split(text, /[<>,;"]/g),

  'SQL literals': (text) => statementAt(text, 0).literals.filter(({ start, end }) => end > start),

  /** All the words of a command but its name, and a tracer's note of those that it left out. */
  arguments: (text) =>
    rangesOf(text, /(?<=^|\n)\S+ (?!\[\d+ other)([^\n]+?)(?: \[\d+ other arguments\])?(?=$|\n)/dg),
} satisfies Record<string, (text: string) => readonly Range[]>;
