// A marked value also stands under other names: in the field behind a getter, and wherever a class's
// own `toJSON` puts it. Each such copy gets the mark of its original.
import { type Classified, type DataClass, SECRET, Sensitive } from '../core.js';
import { builtinOf, hasToJson, isPlainObject } from '../values/objects.js';
import { placeholderOf } from '../values/placeholder.js';
import { isContainer, isObject, open, SEALED } from '../values/protocol.js';
import { type Fields, planOf, type RecordPlan } from './plan.js';

export type Secrecy = DataClass | 'hidden';

/** What a copy of a hidden value becomes. */
export const LEFT_OUT = Symbol();

/** A shorter text is too often the same by chance. */
export const MIN_LENGTH = 4;
/** How many values of one field are looked at, so that a link to a large graph costs little. */
export const MAX_VALUES = 256;

const WORD = /[\p{L}\p{N}]/u;

/** `email`, `_email` and `EMAIL` are one name. */
const nameOf = (key: string): string => key.replace(/^m_|[_$#-]/g, '').toLowerCase();

/** Whether one value may be the other, formatted: `555 123` and `+1555123`. */
function isAlike(a: unknown, b: unknown): boolean {
  const [one, other] = [a, b].map((value) =>
    isObject(value)
      ? ''
      : String(value ?? '')
          .toLowerCase()
          .replace(/[^\p{L}\p{N}]/gu, ''),
  ) as [string, string];
  return a === b || (one !== '' && other !== '' && (one.includes(other) || other.includes(one)));
}

/** A text as printers write it: whole or line by line, and with or without escapes. */
function spellingsOf(text: string): string[] {
  return [text, ...text.split(/\r?\n/, MAX_VALUES)].flatMap((part) => [
    part,
    JSON.stringify(part).slice(1, -1),
  ]);
}

function inLowerCase(text: string): string {
  const lower = text.toLowerCase();
  return lower.length === text.length ? lower : text;
}

function replaceWord(text: string, word: string, replacement: string): string {
  const [lower, wanted] = [inLowerCase(text), inLowerCase(word)];
  const joins = (at: number): boolean => WORD.test(text[at - 1] ?? '') && WORD.test(text[at] ?? '');
  let [shown, done] = ['', 0];
  for (
    let at = lower.indexOf(wanted);
    at >= 0;
    at = lower.indexOf(wanted, Math.max(at + 1, done))
  ) {
    if (joins(at) || joins(at + word.length)) continue;
    shown += text.slice(done, at) + replacement;
    done = at + word.length;
  }
  return shown + text.slice(done);
}

/** Reads a field or a dotted path, and gives `undefined` where its getter throws. */
export function read(holder: object, key: string): unknown {
  try {
    if (!key.includes('.') || key in holder) return (holder as Fields)[key];
    const step = (value: unknown, name: string): unknown =>
      Array.isArray(value) ? value.map((item) => step(item, name)) : (value as Fields)?.[name];
    return key.split('.').reduce(step, holder);
  } catch {
    return undefined;
  }
}

/** Reads an own field, and runs no getter. */
export function stored(holder: object, key: string): unknown {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

/** A shallow copy of the same type, with other values under some keys. */
export function withChanges(holder: object, changes: Map<string, unknown>): object {
  if (changes.size === 0) return holder;
  const fields = Object.getOwnPropertyDescriptors(holder) as PropertyDescriptorMap;
  for (const [key, value] of changes) {
    if (value === LEFT_OUT) delete fields[key];
    else fields[key] = { value, enumerable: true, writable: true, configurable: true };
  }
  return Array.isArray(holder)
    ? Object.defineProperties([], fields)
    : Object.create(Object.getPrototypeOf(holder), fields);
}

/** The values of some of one record's fields, for the length of one call. */
export class Copies {
  private readonly names = new Map<string, { mark: Secrecy; value: unknown }>();
  private readonly values = new Map<unknown, Secrecy>();
  private texts: [string, Secrecy][] | undefined;
  private readonly entered = new Set<object>();
  private left = 0;

  /** Of `keys`, it takes those that are hidden, have a data class or hold a container. */
  constructor(record: object, plan: RecordPlan, keys: Iterable<string>) {
    for (const key of keys) {
      const given = plan.marks.get(key);
      const value = given === undefined ? stored(record, key) : read(record, key);
      const mark =
        given !== 'hidden' && isContainer(value) ? (value as Classified).dataClass : given;
      if (mark === undefined || mark === 'shown') continue;
      this.names.set(nameOf(key), { mark, value });
      this.left = MAX_VALUES;
      try {
        this.learn(value, mark);
      } catch {
        // What cannot be read has no copy.
      }
    }
  }

  /** `value`, with each copy in a container or left out. `isNew` says that the record has no such key. */
  marked(key: string, value: unknown, isNew: boolean): unknown {
    if (this.names.size === 0) return value;
    this.left = MAX_VALUES;
    // A count or a flag that a method adds is no copy for being 0.
    const mark =
      this.names.get(nameOf(key))?.mark ?? (isNew && value ? this.values.get(value) : undefined);
    return mark === undefined ? this.part(key, value, isNew) : carrying(value, mark);
  }

  /** The text with a placeholder for each copy. */
  inText(text: string): string {
    this.texts ??= [...this.values]
      .flatMap(([value, mark]) =>
        [...new Set(typeof value === 'string' ? spellingsOf(value) : [])].map(
          (word): [string, Secrecy] => [word, mark],
        ),
      )
      .filter(([word]) => word.length >= MIN_LENGTH)
      .sort(([a], [b]) => b.length - a.length);
    return this.texts.reduce((shown, [word, mark]) => {
      return replaceWord(shown, word, placeholderOf(mark === 'hidden' ? SECRET : mark));
    }, text);
  }

  private learn(value: unknown, mark: Secrecy): void {
    if (isContainer(value)) return this.learn(open(value), mark);
    if ((value ?? '') === '' || typeof value === 'boolean') return;
    if (this.values.has(value) && (isObject(value) || mark !== 'hidden')) return;
    this.values.set(value, mark);
    if (!isObject(value)) return;
    if (builtinOf(value) === 'date') this.learn(Date.prototype.toJSON.call(value), mark);
    // Mongoose keeps nested fields behind getters.
    if (value.$__ && typeof value.toObject === 'function')
      this.learn(value.toObject({ transform: false }), mark);
    else if (Array.isArray(value) || isPlainObject(value))
      for (const key of this.keysOf(value)) this.learn(stored(value, key), mark);
  }

  /** Those keys that may still be looked at. */
  private keysOf(holder: object): string[] {
    const keys = Array.isArray(holder)
      ? Array.from({ length: Math.min(holder.length, this.left) }, (_, at) => String(at))
      : Object.keys(holder).slice(0, this.left);
    this.left -= keys.length;
    return keys;
  }

  private part(key: string, value: unknown, isNew: boolean): unknown {
    const named = this.names.get(nameOf(key));
    if (named !== undefined && (isAlike(named.value, value) || isObject(named.value)))
      return carrying(value, named.mark);
    const mark = this.values.get(value);
    const isText = typeof value === 'string';
    const isCopy =
      mark !== undefined &&
      (isObject(value) || (isText && isNew) || String(value).length >= MIN_LENGTH);
    if (isCopy) return carrying(value, mark);
    if (isText) return this.inText(value);
    if (!isObject(value) || this.left <= 0 || this.entered.has(value)) return value;
    this.entered.add(value);
    try {
      return this.parts(key, value, isNew);
    } catch {
      // Whoever prints it meets the same failure.
      return value;
    } finally {
      this.entered.delete(value);
    }
  }

  private parts(key: string, holder: Fields, isNew: boolean): unknown {
    if (isContainer(holder) || holder[SEALED] || planOf(holder)) return holder;
    const builtin = builtinOf(holder);
    if (builtin === 'map') {
      const pairs = [...(holder as unknown as Map<unknown, unknown>)];
      this.left -= pairs.length;
      const shown = pairs.map(
        ([name, value]) =>
          [name, this.part(typeof name === 'string' ? name : '', value, isNew)] as const,
      );
      const isSame = shown.every(([, value], at) => Object.is(value, pairs[at]![1]));
      return isSame ? holder : new Map(shown.filter(([, value]) => value !== LEFT_OUT));
    }
    if (builtin !== undefined && builtin !== 'array') return holder;
    if (hasToJson(holder)) {
      this.left--;
      const json = holder.toJSON(key);
      const shown = this.part(key, json, isNew);
      if (json !== holder) return Object.is(shown, json) ? holder : shown;
    }
    const changes = new Map<string, unknown>();
    for (const name of this.keysOf(holder)) {
      const value = stored(holder, name);
      const shown = this.part(name, value, isNew);
      if (!Object.is(shown, value)) changes.set(name, shown);
    }
    return withChanges(holder, changes);
  }
}

/** `holder` with a mark on what stands at `path`, in each item of any list on the way. */
export function markedAt(holder: unknown, path: string[], mark: Secrecy): unknown {
  if (path.length === 0) return carrying(holder, mark);
  if (!isObject(holder) || isContainer(holder)) return holder;
  if (Array.isArray(holder)) return holder.map((item) => markedAt(item, path, mark));
  const fields = hasToJson(holder) ? holder.toJSON('') : holder;
  const [key, ...rest] = path as [string];
  if (!isObject(fields) || !(key in fields)) return holder;
  return withChanges(fields, new Map([[key, markedAt(fields[key], rest, mark)]]));
}

/** A value in a form that keeps its mark when it is moved. */
export function carrying(value: unknown, mark: Secrecy): unknown {
  if (mark === 'hidden') return LEFT_OUT;
  return value === undefined || isContainer(value) ? value : new Sensitive(value, mark);
}
