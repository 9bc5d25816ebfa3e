// Redacts JSON where it stands, so that its spaces, its numbers and a key that is given twice stay
// as they were. It holds no rule: it asks the walk about each key and value.
import { isObject, TRUNCATED } from '@blackbar/classify';
import type { Fields } from '../forms/form.js';
import type { PathState } from '../record/path-state.js';
import { hasBadBytes } from './account.js';
import { columnsOf } from './columns.js';
import { mayHaveParts, type Part, partsOf } from './embedded.js';
import { type Encoded, inBase64, inBytes, mayBeBase64 } from './encoded.js';
import { asKey } from './key-lines.js';
import type { MatchWalk } from './match-walk.js';
import { parseForHashing, textOfNumber } from './numbers.js';

const [QUOTE, COMMA, BRACKET, BACKSLASH] = [34, 44, 91, 92];

const isOpener = (unit: number): boolean => (unit | 32) === 123;
const isCloser = (unit: number): boolean => (unit | 32) === 125;

/** Redacts the records of a text as records, and the words around them as text. */
export function redactParts(walk: MatchWalk, parts: readonly Part[], state: PathState): string {
  let [shown, start] = ['', 0];
  const isSource = walk.path.length === 0;
  for (const { text, data, isUser } of parts) {
    if (isSource) walk.offset = start;
    if (data) shown += new JsonEditor(walk, text, isSource ? start : undefined).redact(data, state);
    else if (isUser)
      shown += walk.text(text, state.step(text.includes('@') ? 'email' : 'username', text));
    else shown += walk.text(text, state);
    start += text.length;
  }
  return shown;
}

function redactText(walk: MatchWalk, text: string, state: PathState): string {
  return redactParts(walk, partsOf(text, state, walk.rules), state);
}

type Names = readonly string[];

/** Whether a rule takes a place, or the policy lets it through. */
const hasVerdict = (state: PathState, root: PathState): boolean =>
  (state.dataClass ?? state.keyRule) !== undefined ||
  state.isExempt ||
  state.strict !== root.strict;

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

  /** `data` is the text's, `index` that of a list's first item, and `columns` those of its rows. */
  redact(data: Fields, state: PathState, index = 0, columns?: Names): string {
    this.skipSpace();
    if (state.dataClass !== undefined) this.whole(state);
    else this.members(data, state, index, columns);
    return this.result();
  }

  /** For a text that is one row of a table. */
  redactRow(values: readonly unknown[], names: Names): string {
    this.row(values, names);
    return this.result();
  }

  private result(): string {
    return this.copied === 0 ? this.text : this.output + this.text.slice(this.copied);
  }

  /** A list that is a record, whose keys are `names`. `state` is the list's, if it is inside a record. */
  private row(values: readonly unknown[], names: Names, state?: PathState): void {
    const { text, walk } = this;
    const holder = Object.fromEntries(names.map((name, at) => [name, values[at]]));
    // A marker such as `[email]` is no pair's name.
    const mayBePair = typeof values[0] === 'string' && !values[0].startsWith('[');
    walk.ancestors.push(holder);
    this.at++;
    for (let count = 0; !isCloser(this.skipSpace()); count++) {
      if (text.charCodeAt(this.at) === COMMA) this.at++;
      this.skipSpace();
      this.keyAt = -1;
      const [name, value] = [names[count] ?? '', values[count]];
      const { root } = walk.rules;
      walk.path.push(name);
      const own = state?.step(count, value, mayBePair ? values : undefined);
      // Paths may go on inside a cell that is an object.
      const isByIndex =
        own &&
        (hasVerdict(own, root) ||
          (isObject(value) && !hasVerdict(root.step(name, value, holder), root)));
      if (isByIndex) this.value(values as unknown as Fields, count, value, state!);
      else this.value(holder, name, value, root);
      walk.path.pop();
    }
    walk.ancestors.pop();
    this.at++;
  }

  private members(holder: Fields, state: PathState, index: number, columns?: Names): void {
    const { text, walk } = this;
    const isList = text[this.at++] === '[';
    // Those of the data have been hashed already, which makes each look-up quicker.
    const keys = isList ? [] : Object.keys(holder);
    walk.ancestors.push(holder);
    for (let count = 0; !isCloser(this.skipSpace()); count++) {
      if (text.charCodeAt(this.at) === COMMA) this.at++;
      this.skipSpace();
      const key = isList ? index + count : this.key(keys[count], state);
      const data = isList ? holder[count] : holder[key];
      if (isList) walk.path.push(key);
      const row = columns && text[this.at] === '[' && state.step(key, data, holder);
      if (row && !row.dataClass) this.row(Array.isArray(data) ? data : [], columns, row);
      else if (walk.damage && !isList && hasBadBytes(key as string)) this.cut();
      else this.value(holder, key, data, state);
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
    const shown = walk.damage && hasBadBytes(key) ? walk.cutDamaged() : walk.key(key, state);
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
    this.locate(start);
    if (unit === BRACKET && this.bytes(holder, key, data, state)) return;
    if (isOpener(unit)) {
      const isList = unit === BRACKET;
      const isOwn = isObject(data) && Array.isArray(data) === isList;
      const fields = isOwn ? data : ((isList ? [] : {}) as Fields);
      const inner = state.step(key, isOwn ? data : undefined, holder);
      if (inner.dataClass !== undefined || walk.ancestors.length >= walk.budget.depth)
        this.whole(inner);
      else this.members(fields, inner, 0, isList ? columnsOf(holder, key) : undefined);
      return;
    }
    const value = unit === QUOTE ? this.string(data) : this.word();
    const shown =
      typeof value === 'string'
        ? this.shownString(holder, key, value, state)
        : this.shownLeaf(holder, key, value, state);
    if (shown === value) return;
    if (typeof key === 'string' && NOT_TEXT.test(key) && this.copied <= this.keyAt) {
      this.output += `${this.text.slice(this.copied, this.keyAt)}"stringValue":`;
      this.copied = start;
    }
    this.replace(start, shown);
  }

  private shownString(
    holder: Fields,
    key: string | number,
    value: string,
    state: PathState,
  ): unknown {
    const { walk } = this;
    if (walk.damage && hasBadBytes(value)) return walk.cutDamaged();
    if (walk.keyLines?.has(value)) {
      const whole = asKey(value);
      const shown = walk.text(whole, state.step(key, value, holder));
      if (shown !== whole) return shown;
    }
    // The name of an OTLP attribute is a key, so strict mode leaves it.
    const isName = key === 'key' && state.strict && !state.keyRule;
    if (isName && isObject(holder.value) && Object.keys(holder.value)[0]?.endsWith('Value'))
      return walk.key(value, state);
    const shown = this.shownText(holder, key, value, state);
    const encoded = shown === value && mayBeBase64(key) && inBase64(value);
    return (encoded && this.shownEncoded(holder, key, encoded, state)) || shown;
  }

  private shownText(holder: Fields, key: string | number, text: string, state: PathState): unknown {
    const inner = key !== 'stack' && mayHaveParts(text) && state.step(key, text, holder);
    return inner && !(inner.dataClass ?? inner.keyRule) && !inner.strict
      ? redactText(this.walk, text, inner)
      : this.shownLeaf(holder, key, text, state);
  }

  private shownLeaf(
    holder: Fields,
    key: string | number,
    value: unknown,
    state: PathState,
  ): unknown {
    const { walk } = this;
    if (typeof key === 'number') return walk.visit(value, state.step(key, value, holder));
    const isScalar = typeof value === 'string' || typeof value === 'number';
    return isScalar && walk.keepsField(key, value, state)
      ? value
      : walk.member(holder, key, value, state);
  }

  /** Gives nothing if the text stays as it is. */
  private shownEncoded(
    holder: Fields,
    key: string | number,
    { text, encode }: Encoded,
    state: PathState,
  ): unknown {
    const shown = this.shownText(holder, key, text, state);
    return shown === text ? undefined : encode(String(shown));
  }

  /** Reads a list that is the bytes of a text. Returns whether it was that. */
  private bytes(holder: Fields, key: string | number, data: unknown, state: PathState): boolean {
    const encoded = inBytes(holder, key, data);
    // A rule takes a Buffer's `type` too, and what is left could not be known as bytes again.
    if (encoded === undefined || (key === 'data' && (state.keyRule || state.strict))) return false;
    const start = this.at;
    const end = this.text.indexOf(']', start) + 1;
    if (this.text.slice(start, end).replace(/\s/g, '') !== JSON.stringify(data)) return false;
    const shown = this.shownEncoded(holder, key, encoded, state);
    this.at = end;
    if (shown !== undefined) this.replace(start, shown);
    return true;
  }

  /** The value of a key that cannot be read, which a rule might have known. */
  private cut(): void {
    const start = this.at;
    this.skipValue();
    this.replace(start, this.walk.cutDamaged());
  }

  /** An object or a list that a path takes, or that is too deep. */
  private whole(state: PathState): void {
    const { text, walk } = this;
    const start = this.at;
    this.skipValue();
    const data = state.dataClass && parseForHashing(text.slice(start, this.at));
    this.replace(start, data ? walk.visit(data, state) : walk.replace(TRUNCATED));
  }

  private skipValue(): void {
    const { text, at: start } = this;
    if (!'"{['.includes(text[start]!)) return void this.word();
    for (let depth = 0; this.at === start || depth > 0;) {
      const unit = text.charCodeAt(this.at);
      if (unit === QUOTE) this.string(undefined);
      else this.at++;
      depth += isOpener(unit) ? 1 : isCloser(unit) ? -1 : 0;
    }
  }

  /** Reads a string. It gives `expected` if it is that, since V8 reads a slice more slowly. */
  private string(expected: unknown): string {
    const { text, at } = this;
    let end = text.indexOf('"', at + 1);
    if (this.backslash < at) this.backslash = (text.indexOf('\\', at) + 1 || text.length + 1) - 1;
    if (this.backslash > end) {
      this.at = end + 1;
      const own = text.slice(at + 1, end);
      return own === expected ? (expected as string) : own;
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
