import { type DataClass, type Redactor, TEXT_USE, type TextUse } from '@blackbar/classify';
import { checkChar, checkCount, checkOptions } from './options.js';

export interface MaskRedactorOptions {
  keepFirst?: number;
  keepLast?: number;
  /** `*` by default. */
  char?: string;
}

const OWNER = 'MaskRedactor';
const SURROGATE = /[\ud800-\udfff]/;

/** The index that lies `count` code points after `start`. */
function skipPoints(text: string, start: number, count: number): number {
  let at = start;
  for (let i = 0; i < count; i++) at += text.codePointAt(at)! > 0xffff ? 2 : 1;
  return at;
}

function countPoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; count++) at = skipPoints(text, at, 1);
  return count;
}

/**
 * Keeps the ends of a value, counting code points. It masks everything when less than half would
 * be hidden, so a short value never shows whole.
 */
export class MaskRedactor implements Redactor {
  private readonly keepFirst: number;
  private readonly keepLast: number;
  private readonly char: string;

  constructor(options: MaskRedactorOptions = {}) {
    checkOptions(OWNER, options, ['keepFirst', 'keepLast', 'char']);
    this.keepFirst = checkCount(OWNER, 'keepFirst', options.keepFirst ?? 0);
    this.keepLast = checkCount(OWNER, 'keepLast', options.keepLast ?? 0);
    this.char = checkChar(OWNER, options.char ?? '*');
  }

  /** @internal */
  [TEXT_USE](): TextUse {
    return this.keepFirst + this.keepLast > 0 ? 'shows' : 'hides';
  }

  redactText(text: string, dataClass?: DataClass): string;
  redactText(text: string): string {
    const length = SURROGATE.test(text) ? countPoints(text) : text.length;
    const hidden = length - this.keepFirst - this.keepLast;
    if (hidden * 2 < length) return this.char.repeat(length);
    const start = length === text.length ? this.keepFirst : skipPoints(text, 0, this.keepFirst);
    const end = length === text.length ? start + hidden : skipPoints(text, start, hidden);
    return text.slice(0, start) + this.char.repeat(hidden) + text.slice(end);
  }
}
