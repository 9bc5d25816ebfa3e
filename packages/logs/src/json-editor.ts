// Redacts JSON where it stands, so that its spaces, its numbers and a key that is given twice stay
// as they were. It holds no rule: it asks the walk about each key and value.
import { isObject, TRUNCATED } from '@blackbar/classify';
import { type Fields, type Place } from '@blackbar/engine';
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
export function redactParts(walk: MatchWalk, parts: readonly Part[], place: Place): string {
  let [shown, start] = ['', 0];
  const isSource = walk.path.length === 0;
  for (const { text, data, isUser } of parts) {
    if (isSource) walk.offset = start;
    if (data) shown += new JsonEditor(walk, text, isSource ? start : undefined).redact(data, place);
    else if (isUser)
      shown += walk.text(text, place.step(text.includes('@') ? 'email' : 'username', text));
    else shown += walk.text(text, place);
    start += text.length;
  }
  return shown;
}

function redactText(walk: MatchWalk, text: string, place: Place): string {
  return redactParts(walk, partsOf(text, place, walk.rules), place);
}

type Names = readonly string[];

/** Whether a rule takes a place, or the policy lets it through. */
const hasVerdict = (place: Place, root: Place): boolean =>
  (place.dataClass ?? place.keyRule) !== undefined ||
  place.isExempt ||
  place.strict !== root.strict;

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
  redact(data: Fields, place: Place, index = 0, columns?: Names): string {
    this.skipSpace();
    if (place.dataClass !== undefined) this.whole(place);
    else this.members(data, place, index, columns);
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

  /** A list that is a record, whose keys are `names`. `place` is the list's, if it is inside a record. */
  private row(values: readonly unknown[], names: Names, place?: Place): void {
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
      const own = place?.step(count, value, mayBePair ? values : undefined);
      // Paths may go on inside a cell that is an object.
      const isByIndex =
        own &&
        (hasVerdict(own, root) ||
          (isObject(value) && !hasVerdict(root.step(name, value, holder), root)));
      if (isByIndex) this.value(values as unknown as Fields, count, value, place!);
      else this.value(holder, name, value, root);
      walk.path.pop();
    }
    walk.ancestors.pop();
    this.at++;
  }

  private members(holder: Fields, place: Place, index: number, columns?: Names): void {
    const { text, walk } = this;
    const isList = text[this.at++] === '[';
    // Those of the data have been hashed already, which makes each look-up quicker.
    const keys = isList ? [] : Object.keys(holder);
    walk.ancestors.push(holder);
    for (let count = 0; !isCloser(this.skipSpace()); count++) {
      if (text.charCodeAt(this.at) === COMMA) this.at++;
      this.skipSpace();
      const key = isList ? index + count : this.key(keys[count], place);
      const data = isList ? holder[count] : holder[key];
      if (isList) walk.path.push(key);
      const row = columns && text[this.at] === '[' && place.step(key, data, holder);
      if (row && !row.dataClass) this.row(Array.isArray(data) ? data : [], columns, row);
      else if (walk.damage && !isList && hasBadBytes(key as string)) this.cut();
      else this.value(holder, key, data, place);
      walk.path.pop();
    }
    walk.ancestors.pop();
    this.at++;
  }

  /** Reads a key and its colon, and adds it to the path. */
  private key(expected: string | undefined, place: Place): string {
    const { walk } = this;
    const start = (this.keyAt = this.at);
    const key = this.string(expected);
    this.locate(start);
    walk.path.push(0);
    const shown = walk.damage && hasBadBytes(key) ? walk.cutDamaged() : walk.key(key, place);
    if (shown === key) walk.path[walk.path.length - 1] = key;
    else this.replace(start, shown);
    this.skipSpace();
    this.at++;
    this.skipSpace();
    return key;
  }

  /** Of a key that is given twice, `data` is the last value. So only conditions see it. */
  private value(holder: Fields, key: string | number, data: unknown, place: Place): void {
    const { walk } = this;
    const start = this.at;
    const unit = this.text.charCodeAt(start);
    this.locate(start);
    if (unit === BRACKET && this.bytes(holder, key, data, place)) return;
    if (isOpener(unit)) {
      const isList = unit === BRACKET;
      const isOwn = isObject(data) && Array.isArray(data) === isList;
      const fields = isOwn ? data : ((isList ? [] : {}) as Fields);
      const inner = place.step(key, isOwn ? data : undefined, holder);
      if (inner.dataClass !== undefined || walk.ancestors.length >= walk.budget.depth)
        this.whole(inner);
      else this.members(fields, inner, 0, isList ? columnsOf(holder, key) : undefined);
      return;
    }
    const value = unit === QUOTE ? this.string(data) : this.word();
    const shown =
      typeof value === 'string'
        ? this.shownString(holder, key, value, place)
        : this.shownLeaf(holder, key, value, place);
    if (shown === value) return;
    if (typeof key === 'string' && NOT_TEXT.test(key) && this.copied <= this.keyAt) {
      this.output += `${this.text.slice(this.copied, this.keyAt)}"stringValue":`;
      this.copied = start;
    }
    this.replace(start, shown);
  }

  private shownString(holder: Fields, key: string | number, value: string, place: Place): unknown {
    const { walk } = this;
    if (walk.damage && hasBadBytes(value)) return walk.cutDamaged();
    if (walk.keyLines?.has(value)) {
      const whole = asKey(value);
      const shown = walk.text(whole, place.step(key, value, holder));
      if (shown !== whole) return shown;
    }
    // The name of an OTLP attribute is a key, so strict mode leaves it.
    const isName = key === 'key' && place.strict && !place.keyRule;
    if (isName && isObject(holder.value) && Object.keys(holder.value)[0]?.endsWith('Value'))
      return walk.key(value, place);
    const shown = this.shownText(holder, key, value, place);
    const encoded = shown === value && mayBeBase64(key) && inBase64(value);
    return (encoded && this.shownEncoded(holder, key, encoded, place)) || shown;
  }

  private shownText(holder: Fields, key: string | number, text: string, place: Place): unknown {
    const inner = key !== 'stack' && mayHaveParts(text) && place.step(key, text, holder);
    return inner && !(inner.dataClass ?? inner.keyRule) && !inner.strict
      ? redactText(this.walk, text, inner)
      : this.shownLeaf(holder, key, text, place);
  }

  private shownLeaf(holder: Fields, key: string | number, value: unknown, place: Place): unknown {
    const { walk } = this;
    if (typeof key === 'number') return walk.visit(value, place.step(key, value, holder));
    return walk.member(holder, key, value, place);
  }

  /** Gives nothing if the text stays as it is. */
  private shownEncoded(
    holder: Fields,
    key: string | number,
    { text, encode }: Encoded,
    place: Place,
  ): unknown {
    const shown = this.shownText(holder, key, text, place);
    return shown === text ? undefined : encode(String(shown));
  }

  /** Reads a list that is the bytes of a text. Returns whether it was that. */
  private bytes(holder: Fields, key: string | number, data: unknown, place: Place): boolean {
    const encoded = inBytes(holder, key, data);
    // A rule takes a Buffer's `type` too, and what is left could not be known as bytes again.
    if (encoded === undefined || (key === 'data' && (place.keyRule || place.strict))) return false;
    const start = this.at;
    const end = this.text.indexOf(']', start) + 1;
    if (this.text.slice(start, end).replace(/\s/g, '') !== JSON.stringify(data)) return false;
    const shown = this.shownEncoded(holder, key, encoded, place);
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
  private whole(place: Place): void {
    const { text, walk } = this;
    const start = this.at;
    this.skipValue();
    const data = place.dataClass && parseForHashing(text.slice(start, this.at));
    this.replace(start, data ? walk.visit(data, place) : walk.replace(TRUNCATED));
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
