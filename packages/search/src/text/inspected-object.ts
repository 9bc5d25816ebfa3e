// Reads an object as `util.inspect` or Python prints it, so that a key rule can see the fields beside its key.
import { type Fields, setField } from '@blackbar/classify';

const MAX_DEPTH = 16;

const STRING =
  String.raw`'(?:[^'\\\n]|\\.){0,4096}'|"(?:[^"\\\n]|\\.){0,4096}"|\`(?:[^\`\\\n]|\\.){0,4096}\``.replaceAll(
    '\\`',
    '`',
  );
const KEY = new RegExp(
  String.raw`\s*(${STRING}|[\p{L}\p{N}_$]{1,96}|\[[\w()$. ]{1,96}\]):\s*`,
  'uy',
);
/** A long string is printed in several pieces. */
const TEXT = new RegExp(String.raw`(${STRING})(?: \+\s+(?:${STRING})){0,256}`, 'y');
const OPENING =
  /(?:[A-Z][\w$]{0,63}(?:\(\d+\))? |\[Object: null prototype\] )?(?:\{|\[(?![A-Z]\w*[\]: ]))\s*/y;
/** A number, a literal, a date, or what stands for an object that is left out. */
const WORD =
  /-?\d[\w.:+-]{0,40}|true|false|null|undefined|None|True|False|NaN|\[[A-Z][^\]\n]{0,96}\]|<[^>\n]{1,256}>|\.\.\. \d+ more items?|(?:new )?[A-Z]\w{0,31}\([^)\n]{0,96}\)/y;
const AFTER = /\s*(?:,\s*|(?=[}\]]))/y;

const FAILED = Symbol();

export class InspectedObject {
  /** How far it has read. */
  at: number;

  constructor(
    private readonly text: string,
    start: number,
    private readonly limit: number,
  ) {
    this.at = start;
  }

  /** Nothing if the text is no such object: a type such as `{ id: string }` is none. */
  read(): Fields | undefined {
    const value = this.value(0);
    return value === FAILED ? undefined : (value as Fields);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private value(depth: number): unknown {
    const quoted = this.take(TEXT)?.[1];
    if (quoted !== undefined) return quoted.slice(1, -1);
    const opening = depth < MAX_DEPTH && this.take(OPENING)?.[0];
    if (opening) return this.members(opening.trimEnd().endsWith('['), depth);
    const word = this.take(WORD)?.[0];
    if (word === undefined) return FAILED;
    return /^-?\d/.test(word)
      ? Number.isNaN(Number(word))
        ? word
        : Number(word)
      : /^[[<]/.test(word)
        ? {}
        : null;
  }

  private members(isList: boolean, depth: number): unknown {
    const members = (isList ? [] : {}) as Fields;
    for (let count = 0; this.text[this.at] !== (isList ? ']' : '}'); count++) {
      const key = isList ? String(count) : this.take(KEY)?.[1];
      const value = key === undefined || this.at > this.limit ? FAILED : this.value(depth + 1);
      if (value === FAILED || !this.take(AFTER)) return FAILED;
      setField(members, /^["'`]/.test(key!) ? key!.slice(1, -1) : key!, value);
    }
    this.at++;
    return members;
  }
}
