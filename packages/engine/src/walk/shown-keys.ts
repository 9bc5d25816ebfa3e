import { MAX_KEY_LENGTH, MAX_KEYS, type Place } from '../places/place.js';
import type { Rules } from '../rules.js';

/** With no structure, what is found in a key does not depend on its place. */
const PLAIN_KEY = /^[\w$.-]*$/;

/** Searches the keys of one record's objects, since a program may use data as keys. */
export class ShownKeys {
  /** By a key's result: the keys that have it. */
  private sharing: Map<string, Map<string, string>> | undefined;

  constructor(
    private readonly rules: Rules,
    private readonly searchText: (text: string, place: Place) => string,
  ) {}

  of(key: string, holder: Place): string {
    const { cleanKeys, free } = this.rules;
    // A password that is `password` must not rename its own key.
    const isName = /^[a-z]+$/i.test(key) && free.step(key).keyRule !== undefined;
    const shown = isName ? key : this.searchText(key, holder.unruled);
    if (shown !== key) return this.distinct(shown, key);
    if (cleanKeys.size >= MAX_KEYS) cleanKeys.clear();
    if (key.length <= MAX_KEY_LENGTH && PLAIN_KEY.test(key)) cleanKeys.add(key);
    return key;
  }

  /** Two keys with one result would be one key, so the second becomes `[email] (2)`. */
  private distinct(shown: string, key: string): string {
    this.sharing ??= new Map();
    if (!this.sharing.has(shown)) this.sharing.set(shown, new Map());
    const keys = this.sharing.get(shown)!;
    if (!keys.has(key)) keys.set(key, keys.size === 0 ? shown : `${shown} (${keys.size + 1})`);
    return keys.get(key)!;
  }
}
