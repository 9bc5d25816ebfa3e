import { AsyncLocalStorage } from 'node:async_hooks';
import { type DataClass, open, scopes, type TrackedValues } from '@blackbar/classify';
import { Copies, type Copy, textsOf } from '@blackbar/search';

/** A scope knows at least the last so many texts, and at most twice as many. */
const MAX_TEXTS = 1000;
const MAX_LENGTH = 4096;

type Held = { readonly dataClass: DataClass };
type Entry = Pick<Copy, 'value' | 'dataClass'>;

class Scope implements TrackedValues<Copy> {
  // Private, as a promise or a timer made in the scope refers to it, and may be printed.
  /** Most requests log little, so a container is read only when a text is searched. */
  #waiting: object[] = [];
  #recent = new Copies<Entry>();
  #older: Copies<Entry> | undefined;

  add(container: object): void {
    if (this.#waiting.length >= MAX_TEXTS) this.#index();
    this.#waiting.push(container);
  }

  find(text: string): Copy[] {
    if (this.#waiting.length > 0) this.#index();
    const found: Copy[] = [];
    const add = (start: number, end: number, entry: Entry): unknown =>
      found.push({ start, end, ...entry });
    this.#recent.find(text, add);
    this.#older?.find(text, add);
    return found;
  }

  #index(): void {
    for (const container of this.#waiting.splice(0)) {
      try {
        const entry = { value: open(container), dataClass: (container as Held).dataClass };
        for (const text of entry.dataClass ? textsOf(entry.value) : []) this.#keep(text, entry);
      } catch {
        // Wiped bytes, or a proxy that refuses to be read, have no text to find.
      }
    }
  }

  #keep(text: string, entry: Entry): void {
    if (text.length > MAX_LENGTH) return;
    if (this.#recent.size >= MAX_TEXTS) [this.#older, this.#recent] = [this.#recent, new Copies()];
    this.#recent.set(text, entry);
  }
}

/**
 * Runs one request or job, and returns what `fn` does. The value of each container that is made or
 * opened inside it is recognised in any text logged inside it, by any engine that searches text.
 */
export function trackValues<R>(fn: () => R): R {
  if (typeof fn !== 'function')
    throw new TypeError(
      'trackValues() needs a function, as in (req, res, next) => trackValues(next).',
    );
  const storage = (scopes().storage ??= new AsyncLocalStorage()) as AsyncLocalStorage<Scope>;
  return storage.run(new Scope(), fn);
}
