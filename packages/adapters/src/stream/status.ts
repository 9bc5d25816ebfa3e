// A status such as `Building... ` is written just before work during which no timer fires, so it cannot
// wait for a pause. Only words that are no one's data count, since the rest of the line comes too late.
import { isCommon } from '@blackbar/search';

/** In bytes. */
export const MAX_STATUS = 128;

// eslint-disable-next-line no-control-regex
const COLOUR = /\x1b\[[\d;]*m/g;
const WORDS = /^[A-Za-z][A-Za-z\d ,()]*$/;
const COUNT = /^\d{1,3}[a-z]{0,2}$/;

/** The status that a line starts with, up to its three dots, or an empty text. */
export function statusOf(line: Buffer): string {
  const dots = line.indexOf('...');
  if (dots < 0 || dots + 3 >= MAX_STATUS) return '';
  const status = line.toString('latin1', 0, dots);
  const plain = status.replace(COLOUR, '');
  if (!WORDS.test(plain)) return '';
  const isPlain = plain
    .match(/\w+/g)!
    .every(
      (word, at) => (at === 0 && word.endsWith('ing')) || COUNT.test(word) || isCommon(word, true),
    );
  return isPlain ? `${status}...` : '';
}
