import { unitAt } from '@blackbar/classify';

// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /["\\\x00-\x1f\ud800-\udfff]/;

/** Up to this length a loop beats the fixed cost of a regular expression. */
const SHORT_TEXT = 12;

/** The JSON of a string, less its two quotes. */
export function escaped(text: string): string {
  const { length } = text;
  if (length > SHORT_TEXT) {
    return NEEDS_ESCAPE.test(text) ? JSON.stringify(text).slice(1, -1) : text;
  }
  for (let i = 0; i < length; i++) {
    const unit = unitAt(text, i);
    if (unit < 0x20 || unit === 0x22 || unit === 0x5c || unit >= 0xd800) {
      return JSON.stringify(text).slice(1, -1);
    }
  }
  return text;
}
