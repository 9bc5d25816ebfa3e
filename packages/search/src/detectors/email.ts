import { codeAt, endOf, holds, isAlphanumeric } from './chars.js';
import type { Detector } from './detector.js';

/** Scripts whose words touch an address, with no space between. */
const UNSPACED = '\\p{scx=Han}\\p{scx=Hira}\\p{scx=Kana}\\p{sc=Hang}\\p{sc=Thai}';

/** Endings of files and of machines' names that are no top-level domain. */
const NOT_A_DOMAIN =
  'png|jpe?g|gif|svg|webp|avif|ico|pdf|[cm]?[jt]sx?|json|s?css|html?|vue|wasm|txt|log|csv|xml|' +
  'ya?ml|conf|tgz|gz|jar|dll|exe|patch|lock|sock|tmp|min|localdomain';
/** The usual top-level domains of four letters or more. */
const LONG_DOMAINS =
  'info|shop|store|online|site|tech|email|cloud|club|live|life|space|world|mobi|name|agency|digital|' +
  'studio|design|media|blog|cafe|asia|website|company|group|network|solutions|example|test';
const SYSTEMD_UNIT = 'service|socket|target|timer|mount|slice|scope|device|swap|path';

/**
 * What else follows an `@`: a version, an image's scale, a Java object's hash and field, an SSH algorithm's owner,
 * a systemd unit.
 */
const NOT_A_HOST =
  'v?\\d+\\.(?:\\d|x\\b)|[1-4]x\\.\\w+\\.\\w|(?=[a-f]*\\d)[\\da-f]{6,8}\\.(?!(?:' +
  LONG_DOMAINS +
  ')\\b)[a-z]{4,}\\b(?!\\.[a-z])|openssh\\.com|libssh\\.org|' +
  `[\\w.-]{1,255}\\.(?:${SYSTEMD_UNIT})\\b(?!\\.[a-z]{2})`;

/** The `@` ends a URL's user and password, or is in a Git remote or a mail's id. */
const AFTER_NO_MAILBOX =
  /(?<=(?<!mailto):\/\/(?:[\w.%+@-]{0,64}:[^\s/?#@",|]*|[\w.%+-]*)|(?<![\w.+-])git|(?:msgid|message-id)[=:] ?<[^\s@]*)@(?![\w.-]+(?::[^\s/@]*)?@)/iy;
/** A remote path, as in `scp`, or a dependency from Git in pnpm's store. */
const BEFORE_PATH = /:(?:\/(?!\/)|~|[\w.-]+\/[\w.-]+\.git\b)|\+[\w.-]+\+[\w.+-]+[@/]/y;
const WHOLE_NAME = /^(?:\d*[a-z]|\d{5})/i;
/** The next sentence, where the space after a full stop is missing. */
const NEXT_SENTENCE = /(?<=@[\w.-]*[a-z]\.[a-z]{2,3}\.[A-Z][a-z]+)/y;

/** `.`, `_`, `%`, `+`, `-` and `'`. The standard's other signs far more often part a key from its value. */
function isSign(code: number): boolean {
  return code === 46 || code === 95 || code === 37 || code === 43 || code === 45 || code === 39;
}

export function email(): Detector {
  const label = '[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}-]{0,62}';
  // The first branch keeps words of those scripts out of a domain that has none.
  const ascii = '(?:[a-z\\d][a-z\\d-]{0,62}\\.){1,12}';
  const topLevel = `(?!(?:${NOT_A_DOMAIN})\\b)(?:xn--[a-z\\d-]{1,58}[a-z\\d]|[a-z]{2,24})(?![a-z\\d])`;
  const plainDomain = new RegExp(`(?!${NOT_A_HOST})${ascii}${topLevel}`, 'iy');
  const anyDomain = new RegExp(
    `(?:${label}\\.){1,12}(?:[a-zA-Z]{2,24}(?![a-zA-Z\\d])|xn--[a-z\\d-]{1,58}[a-z\\d]|\\p{L}[\\p{L}\\p{M}]{1,23})`,
    'uy',
  );
  const hasOtherLetters = new RegExp(
    `[\\w.-]{0,255}(?<!\\.[a-zA-Z]{2,24}(?=[${UNSPACED}]))(?=[^\\0-\\x7f])[\\p{L}\\p{M}]`,
    'uy',
  );
  const letter = /[\p{L}\p{N}\p{M}]/uy;
  const unspaced = new RegExp(`[${UNSPACED}]`, 'uy');

  /** Where the domain that starts at `from` ends, or -1. */
  function domainEnd(text: string, from: number): number {
    let at = from;
    let code = codeAt(text, at);
    let hasDot = false;
    for (; isAlphanumeric(code) || code === 45 || code === 46; code = codeAt(text, ++at)) {
      hasDot ||= code === 46;
    }
    if (code > 127 && holds(hasOtherLetters, text, from)) return endOf(anyDomain, text, from);
    return hasDot ? endOf(plainDomain, text, from) : -1;
  }

  /** Where the mailbox's name that ends at `sign` starts. */
  function nameStart(text: string, sign: number, isQuoted: boolean): number {
    let start = sign;
    let isAscii = true;
    for (; start > 0; start--) {
      const code = codeAt(text, start - 1);
      if (code < 128) {
        if (!isAlphanumeric(code) && !isSign(code)) break;
        if (code === 46 && codeAt(text, start - 2) === 46 && codeAt(text, start - 3) === 46) break;
      } else {
        if (!holds(letter, text, start - 1)) break;
        // A few digits, or what starts with a sign, belong to the name before them.
        const isName = isAscii && WHOLE_NAME.test(text.slice(start, sign));
        if (isName && holds(unspaced, text, start - 1)) break;
        isAscii = false;
      }
    }
    // The opening quote may follow a word, as in N'…' and b'…'.
    if (isQuoted && codeAt(text, start - 1) !== 39) {
      start += text.slice(start, sign).indexOf("'") + 1;
    }
    while (isSign(codeAt(text, start)) && codeAt(text, start) !== 95) start++;
    return start;
  }

  return {
    kind: 'Email',
    cues: ['@'],
    read(text, at, report) {
      let end = domainEnd(text, at + 1);
      if (end < 0) return at + 1;
      const next = codeAt(text, end);
      const start = nameStart(text, at, next === 39);
      // Between two more of the sign, it is part of some longer id.
      if (next === 64 && codeAt(text, start - 1) === 64) return end;
      if (start === at || holds(AFTER_NO_MAILBOX, text, at)) return end;
      if ((next === 58 || next === 43) && holds(BEFORE_PATH, text, end)) return end;
      if (holds(NEXT_SENTENCE, text, end)) end = text.lastIndexOf('.', end - 1);
      report(start, end);
      // An address that is a URL's user has that URL's host after it.
      return codeAt(text, end) === 64 ? end + 1 : end;
    },
  };
}

let shared: Detector | undefined;

/** Whether the detector finds an address around the `@` at `sign`. */
export function hasEmailAt(text: string, sign: number): boolean {
  let isFound = false;
  (shared ??= email()).read(text, sign, () => (isFound = true));
  return isFound;
}
