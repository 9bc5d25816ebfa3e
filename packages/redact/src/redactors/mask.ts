import { type DataClass, type Redactor, TEXT_USE, type TextUse } from '@blackbar/classify';
import { escaped } from '../json/quote.js';
import { checkChar, checkCount, checkOptions, IS_PLAIN } from './options.js';

export interface MaskRedactorOptions {
  keepFirst?: number;
  keepLast?: number;
  /** `*` by default. */
  char?: string;
}

const OWNER = 'MaskRedactor';
const SURROGATE = /[\ud800-\udfff]/;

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

  /** @internal */
  [IS_PLAIN](text: string): boolean {
    return this.constructor === MaskRedactor && this.char === '*' && escaped(text) === text;
  }

  redactText(text: string, dataClass?: DataClass): string;
  redactText(text: string): string {
    const points = SURROGATE.test(text) ? [...text] : undefined;
    const { length } = points ?? text;
    const hidden = length - this.keepFirst - this.keepLast;
    if (hidden * 2 < length) return this.char.repeat(length);
    const first = points?.slice(0, this.keepFirst).join('') ?? text.slice(0, this.keepFirst);
    const last =
      points?.slice(length - this.keepLast).join('') ?? text.slice(length - this.keepLast);
    return first + this.char.repeat(hidden) + last;
  }
}
