import type { Place } from '../record/paths.js';

/** Records can use data as keys, so the cache is small and starts again when it is full. */
const MAX_KEYS = 2048;
const MAX_KEY_LENGTH = 64;

/** An object key, with the JSON around it joined once. Each join saved is an allocation saved. */
export class Key {
  /** What goes before the value, by `Before` plus 1 where a string's opening quote is wanted. */
  readonly leads: readonly string[];
  /** The key that came next last time. Records repeat their shapes, so it saves most lookups. */
  next: Key = this;
  /** The first key of the object that was this key's value last time. */
  inner: Key = this;
  private from: Place | undefined;
  private to: Place | undefined;

  constructor(readonly name: string) {
    const key = JSON.stringify(name);
    this.leads = ['{', ',', '",'].flatMap((before) => [
      [before, key, ':'].join(''),
      [before, key, ':"'].join(''),
    ]);
  }

  /** As `place.step(name)`. */
  step(place: Place): Place {
    if (this.from !== place) {
      this.to = place.step(this.name);
      this.from = place;
    }
    return this.to!;
  }
}

/** What has been written ahead of a key. */
export const enum Before {
  Nothing = 0,
  Value = 2,
  /** A string that still lacks its closing quote. */
  OpenString = 4,
}

export class KeyCache {
  /** Stands for the key of a whole record. */
  readonly root: Key = new Key('');
  private readonly keys = new Map<string, Key>();

  /** The key `name`, which follows `previous`, or else is the first in the value of `owner`. */
  find(name: string, previous: Key | undefined, owner: Key): Key {
    const guess = previous === undefined ? owner.inner : previous.next;
    if (guess.name === name) return guess;
    if (name.length > MAX_KEY_LENGTH) return new Key(name);
    const key = this.keys.get(name) ?? this.add(name);
    if (previous === undefined) owner.inner = key;
    else previous.next = key;
    return key;
  }

  private add(name: string): Key {
    if (this.keys.size >= MAX_KEYS) {
      // Cut the links too, or a key in use would keep the old ones alive.
      for (const old of [this.root, ...this.keys.values()]) old.next = old.inner = old;
      this.keys.clear();
    }
    const key = new Key(name);
    this.keys.set(name, key);
    return key;
  }
}
