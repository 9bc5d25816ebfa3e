// `scheme://user:password@host`. The password stands under the key `password`.
import { SECRET } from '@blackbar/classify';
import { endOfMatch } from '../../characters.js';
import { PERCENT } from '../encodings.js';
import type { Format, Scan } from '../scan.js';
import { isRuled, type Position } from '../span.js';

const USER = /[^\s:/?#"<>[\]\\]{0,256}:/y;
const PORT = /\d{1,5}(?![^\s/?#"'<>,;)\]])/y;
/** To the last `@` before the path, as the URL standard has it. */
const PASSWORD = /[^\s/?#"]*@/y;
/** People leave out the escapes that a password needs. */
const LOOSE_PASSWORD = /[^\s"@]{0,256}@(?:[^\s/?#"]*@)?/y;

/** It is a secret even to an engine with no rule for passwords. */
function asSecret(position: Position): Position {
  const { unruled } = position;
  return {
    dataClass: SECRET,
    keyRule: undefined,
    isExempt: false,
    paths: 'none',
    unruled,
    inText: () => unruled,
  };
}

function read(scan: Scan, at: number): number | undefined {
  const { text } = scan;
  if (!text.startsWith('//', at + 1)) return undefined;
  const user = at + 3;
  const start = endOfMatch(USER, text, user);
  if (start < 0 || endOfMatch(PORT, text, start) > 0) return user;
  const strict = endOfMatch(PASSWORD, text, start);
  const end = (strict > 0 ? strict : endOfMatch(LOOSE_PASSWORD, text, start)) - 1;
  if (end <= start) return user;

  scan.search(user, start - 1, scan.position.unruled, PERCENT, 'sure');
  const position = scan.position.inText({ key: 'password' }, () => text.slice(start, end));
  const isSettled = isRuled(position) || position.isExempt;
  scan.search(start, end, isSettled ? position : asSecret(position), PERCENT, 'sure');
  return end + 1;
}

export const urlPassword: Format = { triggers: ':', read };
