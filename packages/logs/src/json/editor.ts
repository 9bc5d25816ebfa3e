// Redacts JSON where it stands, so that its spaces, its numbers and a key that is given twice stay
// as they were. It holds no rule: it asks the walk about each key and value.
import { isObject, TRUNCATED } from '@blackbar/classify';
import { escaped, type Fields, type Place, type Walk } from '@blackbar/engine';
import { hasBadBytes } from '../account.js';
import { type Encoded, inBase64, inBytes, mayBeBase64 } from '../collectors/encoded.js';
import { asKey } from '../collectors/key-lines.js';
import type { MatchWalk } from '../match-walk.js';
import { columnsOf } from '../tables/columns.js';
import { mayHaveParts, type Part, partsOf } from '../text/embedded.js';
import { EXACT_DIGITS, parseForHashing, valueOfWord } from './parse.js';
import { isCloser, isOpener, isWord, JsonTokens, OPEN_BRACKET, QUOTE } from './tokens.js';

export type Key = string | number;
type Names = readonly string[];

/** OTLP names each value's type in its key, so a number that becomes a token needs another key. */
export const isNumberKey = (key: Key): boolean => key === 'intValue' || key === 'doubleValue';

export const jsonOf = (shown: unknown): string =>
  typeof shown === 'string' ? `"${escaped(shown)}"` : JSON.stringify(shown);

/** Whether a rule takes a place, or the policy lets it through. */
const hasVerdict = (place: Place, root: Place): boolean =>
  (place.dataClass ?? place.keyRule) !== undefined ||
  place.isExempt ||
  place.strict !== root.strict;

/** Redacts the records of a text as records, and the words around them as text. */
export function redactParts(record: MatchWalk, parts: readonly Part[], place: Place): string {
  const { walk } = record;
  const isSource = record.path.length === 0;
  let [shown, start] = ['', 0];
  for (const { text, data, isUser } of parts) {
    if (isSource) record.offset = start;
    if (data)
      shown += new JsonEditor(record, text, isSource ? start : undefined).redact(data, place);
    else if (isUser)
      shown += walk.text(text, place.step(text.includes('@') ? 'email' : 'username', text));
    else shown += walk.text(text, place);
    start += text.length;
  }
  return shown;
}

/** A method that takes a `token` starts at that first token of a value, and ends at the value's last. */
export class JsonEditor {
  private readonly walk: Walk;
  private readonly tokens: JsonTokens;
  /** The text up to `copied`, redacted. */
  private output = '';
  private copied = 0;
  /** Where the last key starts. */
  private keyAt = 0;

  /** `text` is a valid object or list. `start` is its position in the record's source, unless it is in a string. */
  constructor(
    private readonly record: MatchWalk,
    private readonly text: string,
    private readonly start = text === record.source ? 0 : undefined,
  ) {
    this.walk = record.walk;
    this.tokens = new JsonTokens(text);
  }

  /** `data` is the parsed text. For a list, `index` is that of its first item, and `columns` name its rows' cells. */
  redact(data: Fields, place: Place, index = 0, columns?: Names): string {
    const token = this.tokens.next();
    if (place.dataClass !== undefined) this.whole(token, place);
    else this.enter(token, data, place, index, columns);
    return this.result();
  }

  /** For a text that is one row of a table. */
  redactRow(values: readonly unknown[], names: Names): string {
    this.tokens.next();
    this.row(values, names);
    return this.result();
  }

  /** What a string, a number or a literal under `holder[key]` becomes. `place` is the holder's. */
  shown(holder: Fields, key: Key, value: unknown, place: Place): unknown {
    return typeof value === 'string'
      ? this.shownString(holder, key, value, place)
      : this.shownLeaf(holder, key, value, place);
  }

  private result(): string {
    return this.copied === 0 ? this.text : this.output + this.text.slice(this.copied);
  }

  private enter(token: number, holder: Fields, place: Place, index: number, columns?: Names): void {
    this.walk.trail.inside(holder, () =>
      token === OPEN_BRACKET
        ? this.items(holder, place, index, columns)
        : this.fields(holder, place),
    );
  }

  private fields(holder: Fields, place: Place): void {
    const { record, tokens } = this;
    const { path, damage } = record;
    // V8 has hashed the keys of the data already, which makes each look-up quicker.
    const keys = Object.keys(holder);
    // A key that is redacted must not show in a place's name, so 0 stands for it.
    const level = path.push(0) - 1;
    for (let count = 0; tokens.nextMember() === QUOTE; count++) {
      const key = tokens.string(keys[count]);
      this.keyAt = tokens.start;
      this.locate();
      path[level] = 0;
      const isDamaged = damage !== undefined && hasBadBytes(key);
      const shown = isDamaged ? record.cutDamaged() : this.walk.key(key, place);
      if (shown === key) path[level] = key;
      else this.replace(shown);
      tokens.next();
      const token = tokens.next();
      if (isDamaged) {
        // A rule might have known the key, so its value goes too.
        tokens.skipValue(token);
        this.replace(record.cutDamaged());
      } else if (!this.isKeptWord(token, key, place)) {
        this.value(token, holder, key, holder[key], place);
      }
    }
    path.pop();
  }

  /** Fast path. True for a number or a literal that no rule concerns. A long integer is searched as text. */
  private isKeptWord(token: number, key: string, place: Place): boolean {
    const { start, end } = this.tokens;
    return isWord(token) && end - start <= EXACT_DIGITS && place.stepOf(key).isQuiet;
  }

  private items(list: Fields, place: Place, index: number, columns?: Names): void {
    const { path } = this.record;
    for (let count = 0, token; !isCloser((token = this.tokens.nextMember())); count++) {
      const [key, data] = [index + count, list[count]];
      path.push(key);
      const row = columns && token === OPEN_BRACKET && place.step(key, data, list);
      if (row && !row.dataClass) this.row(Array.isArray(data) ? data : [], columns, row);
      else this.value(token, list, key, data, place);
      path.pop();
    }
  }

  /** Reads a list as a record whose keys are `names`. `place` is the list's, if it is inside a record. */
  private row(values: readonly unknown[], names: Names, place?: Place): void {
    const { path } = this.record;
    const { root } = this.walk.rules;
    const holder = Object.fromEntries(names.map((name, at) => [name, values[at]]));
    // A marker such as `[email]` is not the name of a pair.
    const mayBePair = typeof values[0] === 'string' && !values[0].startsWith('[');
    this.walk.trail.inside(holder, () => {
      for (let count = 0, token; !isCloser((token = this.tokens.nextMember())); count++) {
        this.keyAt = -1;
        const [name, value] = [names[count] ?? '', values[count]];
        path.push(name);
        const own = place?.step(count, value, mayBePair ? values : undefined);
        // Paths may go on inside a cell that is an object.
        const isByIndex =
          own &&
          (hasVerdict(own, root) ||
            (isObject(value) && !hasVerdict(root.step(name, value, holder), root)));
        if (isByIndex) this.value(token, values as unknown as Fields, count, value, place!);
        else this.value(token, holder, name, value, root);
        path.pop();
      }
    });
  }

  /** Of a key that is given twice, `data` is the last value. So what is redacted is read from the text. */
  private value(token: number, holder: Fields, key: Key, data: unknown, place: Place): void {
    const { tokens } = this;
    this.locate();
    if (isOpener(token)) return this.nested(token, holder, key, data, place);
    const value = token === QUOTE ? tokens.string(data) : valueOfWord(tokens.source);
    const shown = this.shown(holder, key, value, place);
    if (shown === value) return;
    if (isNumberKey(key) && this.copied <= this.keyAt) {
      this.output += `${this.text.slice(this.copied, this.keyAt)}"stringValue":`;
      this.copied = tokens.start;
    }
    this.replace(shown);
  }

  private nested(token: number, holder: Fields, key: Key, data: unknown, place: Place): void {
    const isList = token === OPEN_BRACKET;
    if (isList && this.bytes(holder, key, data, place)) return;
    const isOwn = isObject(data) && Array.isArray(data) === isList;
    const fields = isOwn ? data : ((isList ? [] : {}) as Fields);
    const inner = place.step(key, isOwn ? data : undefined, holder);
    if (inner.dataClass !== undefined || this.walk.trail.isTooDeep) this.whole(token, inner);
    else this.enter(token, fields, inner, 0, isList ? columnsOf(holder, key) : undefined);
  }

  private shownString(holder: Fields, key: Key, value: string, place: Place): unknown {
    const { record, walk } = this;
    if (record.damage && hasBadBytes(value)) return record.cutDamaged();
    if (record.keyLines?.has(value)) {
      const whole = asKey(value);
      const shown = walk.text(whole, place.step(key, value, holder));
      if (shown !== whole) return shown;
    }
    // The name of an OTLP attribute is a key, so strict mode leaves it.
    const isName = place.strict && key === 'key' && !place.keyRule;
    if (isName && isObject(holder.value) && Object.keys(holder.value)[0]?.endsWith('Value'))
      return walk.key(value, place);
    const shown = this.shownText(holder, key, value, place);
    const encoded = shown === value && mayBeBase64(key) && inBase64(value);
    return (encoded && this.shownEncoded(holder, key, encoded, place)) || shown;
  }

  private shownText(holder: Fields, key: Key, text: string, place: Place): unknown {
    const inner = key !== 'stack' && mayHaveParts(text) && place.step(key, text, holder);
    return inner && !(inner.dataClass ?? inner.keyRule) && !inner.strict
      ? redactParts(this.record, partsOf(text, inner, this.walk.rules), inner)
      : this.shownLeaf(holder, key, text, place);
  }

  private shownLeaf(holder: Fields, key: Key, value: unknown, place: Place): unknown {
    const { walk } = this;
    if (typeof key === 'number') return walk.visit(value, place.step(key, value, holder));
    // Fast path: under most keys, the walk would only search a string and leave all else.
    const step = place.stepOf(key);
    if (step.isQuiet && step.undecided === undefined)
      return typeof value === 'string' ? walk.text(value, step.place) : value;
    return walk.member(holder, key, value, place);
  }

  /** Gives nothing if the text stays as it is. */
  private shownEncoded(holder: Fields, key: Key, { text, encode }: Encoded, place: Place): unknown {
    const shown = this.shownText(holder, key, text, place);
    return shown === text ? undefined : encode(String(shown));
  }

  /** Reads a list if it is the bytes of a text, and returns whether it was. */
  private bytes(holder: Fields, key: Key, data: unknown, place: Place): boolean {
    const { text, tokens } = this;
    const encoded = inBytes(holder, key, data);
    // A rule takes a Buffer's `type` too, and what is left could not be known as bytes again.
    if (encoded === undefined || (key === 'data' && (place.keyRule || place.strict))) return false;
    const list = text.slice(tokens.start, text.indexOf(']', tokens.start) + 1);
    if (list.replace(/\s/g, '') !== JSON.stringify(data)) return false;
    const shown = this.shownEncoded(holder, key, encoded, place);
    tokens.skipValue(OPEN_BRACKET);
    if (shown !== undefined) this.replace(shown);
    return true;
  }

  /** Replaces an object or a list that a path takes, or that is too deep. */
  private whole(token: number, place: Place): void {
    const { tokens, walk } = this;
    tokens.skipValue(token);
    const data = place.dataClass && parseForHashing(tokens.source);
    this.replace(data ? walk.visit(data, place) : walk.replace(TRUNCATED));
  }

  /** Tells the record where the last token is. JSON inside a string keeps that string's position. */
  private locate(): void {
    if (this.start !== undefined) this.record.offset = this.start + this.tokens.start;
  }

  /** Writes `shown` in place of the last token. */
  private replace(shown: unknown): void {
    this.output += this.text.slice(this.copied, this.tokens.start) + jsonOf(shown);
    this.copied = this.tokens.end;
  }
}
