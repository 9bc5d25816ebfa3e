// Redacts JSON where it stands, so that its spaces, its numbers and a key that is given twice stay
// as they were. It holds no rule: it asks the walk about each key and value.
import { isObject, TRUNCATED } from '@blackbar/classify';
import type { Fields } from '../forms/form.js';
import type { PathState } from '../record/path-state.js';
import { type Part, partsOf } from './embedded.js';
import type { MatchWalk } from './match-walk.js';
import { parseForHashing, textOfNumber } from './numbers.js';

const [QUOTE, COMMA, BACKSLASH] = [34, 44, 92];

const isOpener = (unit: number): boolean => (unit | 32) === 123;
const isCloser = (unit: number): boolean => (unit | 32) === 125;

/** Redacts the records of a text as records, and the words around them as text. */
export function redactParts(walk: MatchWalk, parts: readonly Part[], state: PathState): string {
  let [shown, start] = ['', 0];
  const isSource = walk.path.length === 0;
  for (const { text, data } of parts) {
    if (isSource) walk.offset = start;
    shown += data
      ? new JsonEditor(walk, text, isSource ? start : undefined).redact(data, state)
      : walk.text(text, state);
    start += text.length;
  }
  return shown;
}

function redactText(walk: MatchWalk, text: string, state: PathState): string {
  return redactParts(walk, partsOf(text, state, walk.rules), state);
}

const isBytes = (data: unknown): data is number[] =>
  Array.isArray(data) && data.every((item) => Number.isInteger(item) && item >= 0 && item < 256);

/** OTLP names each value's type in its key. */
const NOT_TEXT = /^(?:int|double)Value$/;

export class JsonEditor {
  private at = 0;
  /** The text up to `copied`, redacted. */
  private output = '';
  private copied = 0;
  /** The position of the next backslash, or the text's length. */
  private backslash = -1;
  /** Where the last key starts. */
  private keyAt = 0;

  /** `text` is a valid object or list. `start` is its place in the walk's source, unless it is in a string. */
  constructor(
    private readonly walk: MatchWalk,
    private readonly text: string,
    private readonly start = text === walk.source ? 0 : undefined,
  ) {}

  /** `data` is the text's, and `index` that of a list's first item. */
  redact(data: Fields, state: PathState, index = 0): string {
    this.skipSpace();
    if (state.dataClass !== undefined) this.whole(state);
    else this.members(data, state, index);
    return this.copied === 0 ? this.text : this.output + this.text.slice(this.copied);
  }

  private members(holder: Fields, state: PathState, index: number): void {
    const { text, walk } = this;
    const isList = text[this.at++] === '[';
    // Those of the data have been hashed already, which makes each look-up quicker.
    const keys = isList ? [] : Object.keys(holder);
    walk.ancestors.push(holder);
    for (let count = 0; !isCloser(this.skipSpace()); count++) {
      if (text.charCodeAt(this.at) === COMMA) this.at++;
      this.skipSpace();
      const key = isList ? index + count : this.key(keys[count], state);
      this.value(holder, key, isList ? holder[count] : holder[key], state);
      walk.path.pop();
    }
    walk.ancestors.pop();
    this.at++;
  }

  /** Reads a key and its colon, and adds it to the path. */
  private key(expected: string | undefined, state: PathState): string {
    const { walk } = this;
    const start = (this.keyAt = this.at);
    const key = this.string(expected);
    this.locate(start);
    walk.path.push(0);
    const shown = walk.key(key, state);
    if (shown === key) walk.path[walk.path.length - 1] = key;
    else this.replace(start, shown);
    this.skipSpace();
    this.at++;
    this.skipSpace();
    return key;
  }

  /** Of a key that is given twice, `data` is the last value. So only conditions see it. */
  private value(holder: Fields, key: string | number, data: unknown, state: PathState): void {
    const { walk } = this;
    const start = this.at;
    const unit = this.text.charCodeAt(start);
    if (typeof key === 'number') walk.path.push(key);
    this.locate(start);
    if (key === 'MESSAGE' && unit === 91 && isBytes(data) && this.bytes(holder, data, state))
      return;
    if (isOpener(unit)) {
      const isOwn = isObject(data) && Array.isArray(data) === (unit === 91);
      const fields = isOwn ? data : ((unit === 91 ? [] : {}) as Fields);
      const inner = state.step(key, isOwn ? data : undefined, holder);
      if (inner.dataClass !== undefined || walk.ancestors.length >= walk.budget.depth)
        this.whole(inner);
      else this.members(fields, inner, 0);
      return;
    }
    const value = unit === QUOTE ? this.string(data) : this.word();
    // The name of an OTLP attribute is a key, so strict mode leaves it.
    const isName = key === 'key' && unit === QUOTE && state.strict && !state.keyRule;
    if (isName && isObject(holder.value) && Object.keys(holder.value)[0]?.endsWith('Value')) {
      const shown = walk.key(value as string, state);
      return shown === value ? undefined : this.replace(start, shown);
    }
    const isScalar = typeof value === 'string' || typeof value === 'number';
    const isRecord = unit === QUOTE && (value as string).includes('{"');
    if (!isRecord && isScalar && typeof key === 'string' && walk.keepsField(key, value, state))
      return;

    const inner = isRecord || typeof key === 'number' ? state.step(key, value, holder) : state;
    const shown =
      isRecord && key !== 'stack' && !(inner.dataClass ?? inner.keyRule) && !inner.strict
        ? redactText(walk, value as string, inner)
        : typeof key === 'number'
          ? walk.visit(value, inner)
          : walk.member(holder, key, value, state);
    if (shown === value) return;
    if (typeof key === 'string' && NOT_TEXT.test(key) && this.copied <= this.keyAt) {
      this.output += `${this.text.slice(this.copied, this.keyAt)}"stringValue":`;
      this.copied = start;
    }
    this.replace(start, shown);
  }

  /** journald gives a message with colour codes as a list of bytes. Returns whether it was that. */
  private bytes(holder: Fields, data: number[], state: PathState): boolean {
    const start = this.at;
    const end = this.text.indexOf(']', start) + 1;
    if (this.text.slice(start, end).replace(/\s/g, '') !== JSON.stringify(data)) return false;
    const text = new TextDecoder().decode(Uint8Array.from(data));
    const inner = state.step('MESSAGE', text, holder);
    const shown =
      (inner.dataClass ?? inner.keyRule) || inner.strict
        ? String(this.walk.member(holder, 'MESSAGE', text, state))
        : redactText(this.walk, text, inner);
    this.at = end;
    if (shown !== text) this.replace(start, [...new TextEncoder().encode(shown)]);
    return true;
  }

  /** An object or a list that a path takes, or that is too deep. */
  private whole(state: PathState): void {
    const { text, walk } = this;
    const start = this.at;
    for (let depth = 0; this.at === start || depth > 0;) {
      const unit = text.charCodeAt(this.at);
      if (unit === QUOTE) this.string(undefined);
      else this.at++;
      depth += isOpener(unit) ? 1 : isCloser(unit) ? -1 : 0;
    }
    const data = state.dataClass && parseForHashing(text.slice(start, this.at));
    this.replace(start, data ? walk.visit(data, state) : walk.replace(TRUNCATED));
  }

  /** Reads a string, and gives `expected` if it is that. */
  private string(expected: unknown): string {
    const { text, at } = this;
    let end = text.indexOf('"', at + 1);
    if (this.backslash < at) this.backslash = (text.indexOf('\\', at) + 1 || text.length + 1) - 1;
    if (this.backslash > end) {
      this.at = end + 1;
      const isExpected =
        typeof expected === 'string' &&
        expected.length === end - at - 1 &&
        text.startsWith(expected, at + 1);
      return isExpected ? expected : text.slice(at + 1, end);
    }
    for (end = this.backslash; text.charCodeAt(end) !== QUOTE; end++)
      if (text.charCodeAt(end) === BACKSLASH) end++;
    this.at = end + 1;
    return JSON.parse(text.slice(at, this.at)) as string;
  }

  /** Reads a number or a literal. An integer that a double cannot hold is its digits. */
  private word(): unknown {
    const { text, at } = this;
    let unit: number;
    do unit = text.charCodeAt(++this.at);
    while (unit > 32 && unit !== COMMA && !isCloser(unit));
    const word = text.slice(at, this.at);
    if (text.charCodeAt(at) > 57) return word === 'false' ? false : word === 'true' || null;
    const number = Number(word);
    return word.length > 15 && textOfNumber(word) !== String(number) ? word : number;
  }

  private skipSpace(): number {
    let unit: number;
    while ((unit = this.text.charCodeAt(this.at)) <= 32) this.at++;
    return unit;
  }

  /** A record inside a string is all on that string's line. */
  private locate(start: number): void {
    if (this.start !== undefined) this.walk.offset = this.start + start;
  }

  private replace(start: number, shown: unknown): void {
    this.output += this.text.slice(this.copied, start) + JSON.stringify(shown);
    this.copied = this.at;
  }
}
