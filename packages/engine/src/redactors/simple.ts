import { type DataClass, type Redactor, TEXT_USE, type TextUse } from '@blackbar/classify';
import { checkChar, checkCount, checkOptions } from './options.js';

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

function textUseFor(options: SimpleRedactorOptions): TextUse {
  if (options.mode === 'passthrough') return 'shows';
  const countsBytes =
    (options.mode === undefined || options.mode === 'replace') && options.length === undefined;
  return countsBytes ? 'hides' : 'ignores';
}

/** Replaces, erases or passes on a value. By default it gives one `*` for each UTF-8 byte. */
export class SimpleRedactor implements Redactor {
  private readonly transform: (text: string) => string;
  private readonly tag: boolean;
  private readonly use: TextUse;

  constructor(options: SimpleRedactorOptions = {}) {
    this.transform = transformFor(options);
    if (typeof (options.tag ?? false) !== 'boolean')
      throw new TypeError(`${OWNER} needs \`tag\` to be true or false.`);
    this.tag = options.tag ?? false;
    this.use = textUseFor(options);
  }

  redactText(text: string, dataClass: DataClass): string {
    return this.tag ? `<${dataClass}:${this.transform(text)}>` : this.transform(text);
  }

  redacts(dataClass?: DataClass): boolean;
  redacts(): boolean {
    return this.tag || this.use !== 'shows';
  }

  /** @internal */
  [TEXT_USE](): TextUse {
    return this.use;
  }
}
