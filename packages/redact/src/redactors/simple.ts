import type { DataClass, Redactor } from '@blackbar/classify';
import { checkChar, checkCount, checkOptions, SHOWS_TEXT } from './options.js';

export type SimpleRedactorOptions = {
  /** Puts the data class around the result: `<contoso/customer_identifier:…>`. */
  tag?: boolean;
} & (
  | {
      mode?: 'replace';
      /** `*` by default. */
      char?: string;
      /** A fixed length, which hides the value's own. */
      length?: number;
    }
  | { mode: 'erase' | 'passthrough' }
  | { mode: 'insert'; text: string }
);

const OWNER = 'SimpleRedactor';

function utf8Length(text: string): number {
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const point = text.codePointAt(i)!;
    length += point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
    if (point >= 0x10000) i++;
  }
  return length;
}

function transformFor(options: SimpleRedactorOptions): (text: string) => string {
  const takes = (...names: string[]): void =>
    checkOptions(`${OWNER}, in ${options.mode ?? 'replace'} mode,`, options, [
      'mode',
      'tag',
      ...names,
    ]);
  switch (options.mode) {
    case undefined:
    case 'replace': {
      takes('char', 'length');
      const char = checkChar(OWNER, options.char ?? '*');
      if (options.length === undefined) return (text) => char.repeat(utf8Length(text));
      const fixed = char.repeat(checkCount(OWNER, 'length', options.length));
      return () => fixed;
    }
    case 'erase':
      takes();
      return () => '';
    case 'passthrough':
      takes();
      return (text) => text;
    case 'insert': {
      takes('text');
      const { text } = options;
      if (typeof text !== 'string') throw new TypeError(`${OWNER} needs \`text\` in insert mode.`);
      return () => text;
    }
    default:
      throw new TypeError(`${OWNER} needs \`mode\` to be replace, erase, passthrough or insert.`);
  }
}

/** Replaces, erases or passes on a value. By default it gives one `*` for each UTF-8 byte. */
export class SimpleRedactor implements Redactor {
  private readonly transform: (text: string) => string;
  private readonly tag: boolean;
  private readonly passes: boolean;

  constructor(options: SimpleRedactorOptions = {}) {
    this.transform = transformFor(options);
    if (typeof (options.tag ?? false) !== 'boolean')
      throw new TypeError(`${OWNER} needs \`tag\` to be true or false.`);
    this.tag = options.tag ?? false;
    this.passes = options.mode === 'passthrough';
  }

  redactText(text: string, dataClass: DataClass): string {
    return this.tag ? `<${dataClass}:${this.transform(text)}>` : this.transform(text);
  }

  redacts(dataClass?: DataClass): boolean;
  redacts(): boolean {
    return this.tag || !this.passes;
  }

  /** @internal */
  [SHOWS_TEXT](): boolean {
    return this.passes;
  }
}
