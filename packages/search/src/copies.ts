// An index of values, to find each again as a whole word. Texts are tested only where a value's
// first units stand, so the cost does not grow with the number of values.
import { builtinOf, type DataClass, isContainer, isObject } from '@blackbar/classify';
import { codeAt, endOfMatch, isWordPart, unitAt } from './characters.js';
import type { Range } from './rules.js';
import { FEW, TextMap } from './text-map.js';

/** Shorter texts are too common to be taken for copies. */
export const MIN_LENGTH = 4;

/** How many values of one classified object are looked at. */
const MAX_PARTS = 64;

const COMMON = /^(?:true|false|null|undefined)$/;
const SCHEME = /(?:Bearer|Basic|Token) +/iy;

export interface Copy extends Range {
  /** What is redacted in the copy's place. For a part of an object, it is the whole object. */
  readonly value: unknown;
  readonly dataClass: DataClass;
}

function textsInside(value: object): string[] {
  const queue: unknown[] = [value];
  for (const part of queue) {
    if (!isObject(part) || isContainer(part) || builtinOf(part) === 'bytes') continue;
    for (const key of Object.keys(part)) {
      if (queue.length > MAX_PARTS) break;
      // A getter is not run for this.
      queue.push(Object.getOwnPropertyDescriptor(part, key)?.value);
    }
  }
  return queue.filter((part) => typeof part === 'string');
}

function isDistinct(text: string): boolean {
  return text.length >= MIN_LENGTH && (text.length > 9 || !COMMON.test(text));
}

function spellingsOf(text: string): string[] {
  if (!/[ "]/.test(text)) return isDistinct(text) ? [text] : [];
  const trimmed = text.trim();
  const rest = trimmed.slice(Math.max(endOfMatch(SCHEME, trimmed, 0), 0));
  const bare = rest.startsWith('"') && rest.endsWith('"') ? rest.slice(1, -1) : rest;
  return [trimmed, trimmed.replaceAll(' ', '+'), bare].filter(isDistinct);
}

/** The texts by which a value may turn up again. Escapes are undone before any search. */
export function textsOf(value: unknown): string[] {
  if (typeof value === 'string') return spellingsOf(value);
  if (isObject(value)) return textsInside(value).flatMap(spellingsOf);
  return typeof value === 'number' || typeof value === 'bigint' ? spellingsOf(String(value)) : [];
}

function hashAt(text: string, at: number): number {
  const high = (unitAt(text, at) << 21) ^ (unitAt(text, at + 1) << 14);
  return (high ^ (unitAt(text, at + 2) << 7) ^ unitAt(text, at + 3)) & 0x3fffffff;
}

/** Two word parts side by side are inside a word. */
function isEdge(text: string, at: number): boolean {
  return !isWordPart(codeAt(text, at - 1)) || !isWordPart(codeAt(text, at));
}

export class Copies<T> {
  private readonly entries = new TextMap<T>();
  /** By the hash of a text's start: the lengths of those texts, and a bit for each one's last unit. */
  private lengths: Map<number, Map<number, number>> | undefined;
  /** How many of the texts are in `lengths`. */
  private indexed = 0;
  /** A bit for each text's first unit. */
  private firsts = 0;
  private shortest = 2 ** 30 - 1;

  get size(): number {
    return this.entries.texts.length;
  }

  get(text: string): T | undefined {
    return this.entries.get(text);
  }

  /** `text` has at least `MIN_LENGTH` units. */
  set(text: string, entry: T): void {
    this.entries.set(text, entry);
    if (text.length < this.shortest) this.shortest = text.length;
  }

  /** False only if `text` holds no copy. */
  mayBeIn(text: string): boolean {
    const { length } = text;
    if (length < this.shortest) return false;
    const { texts } = this.entries;
    if (texts.length > FEW) return true;
    for (const each of texts) if (each.length <= length && text.includes(each)) return true;
    return false;
  }

  private index(): Map<number, Map<number, number>> {
    const all = (this.lengths ??= new Map());
    for (const { texts } = this.entries; this.indexed < texts.length; this.indexed++) {
      const text = texts[this.indexed]!;
      const { length } = text;
      const hash = hashAt(text, 0);
      let lengths = all.get(hash);
      if (lengths === undefined) all.set(hash, (lengths = new Map()));
      lengths.set(length, (lengths.get(length) ?? 0) | (1 << unitAt(text, length - 1)));
      this.firsts |= 1 << unitAt(text, 0);
    }
    return all;
  }

  /** Calls `found` for the longest copy at each place. None starts inside another. */
  find(text: string, found: (start: number, end: number, entry: T) => void): void {
    if (!this.mayBeIn(text)) return;
    const all = this.index();
    const { firsts } = this;
    const last = text.length - this.shortest;
    for (let start = 0; start <= last; start++) {
      if ((firsts & (1 << unitAt(text, start))) === 0 || !isEdge(text, start)) continue;
      const lengths = all.get(hashAt(text, start));
      if (lengths === undefined) continue;
      let longest = start;
      for (const [length, lasts] of lengths) {
        const end = start + length;
        const mayBe = end > longest && end <= text.length && lasts & (1 << unitAt(text, end - 1));
        if (mayBe && isEdge(text, end) && this.get(text.slice(start, end)) !== undefined)
          longest = end;
      }
      if (longest === start) continue;
      found(start, longest, this.entries.get(text.slice(start, longest))!);
      start = longest - 1;
    }
  }
}
