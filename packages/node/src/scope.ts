// The values that a request or a job has had in its hands, to find each again in what it logs.
import { AsyncLocalStorage } from 'node:async_hooks';
import {
  CopyIndex,
  type DataClass,
  isObject,
  loggedClassOf,
  open,
  scopes,
  type TrackedValues,
  TRUNCATED,
} from '@blackbar/classify';
import { type Copy, textsOf } from '@blackbar/search';

/** A scope knows at least the last so many texts, and at most twice as many. */
const MAX_TEXTS = 1000;
const MAX_LENGTH = 4096;
/** A job that schedules its next run from inside its scope must not keep every earlier one alive. */
const MAX_LEVELS = 8;

type Held = { readonly dataClass: DataClass };
type Entry = Pick<Copy, 'value' | 'dataClass'>;

const GAVE_UP: Entry = { value: TRUNCATED, dataClass: undefined };

/** The values of one call of `trackValues`. */
class Values implements TrackedValues<Copy> {
  // Private, as a promise or a timer made in the scope refers to it, and may be printed.
  /** Most requests log little, so a container is read only when a text is searched. */
  #waiting: object[] = [];
  #recent = new CopyIndex<Entry>();
  #older: CopyIndex<Entry> | undefined;
  /** Those of inner scopes that failed. They are kept apart, so that they crowd out no others. */
  #caught: Values | undefined;

  add(container: object): void {
    if (this.#waiting.length >= MAX_TEXTS) this.#index();
    this.#waiting.push(container);
  }

  find(text: string): Copy[] {
    if (this.#waiting.length > 0) this.#index();
    const found: Copy[] = [];
    const add = (start: number, end: number, entry: Entry = GAVE_UP): unknown =>
      found.push({ start, end, ...entry });
    this.#recent.find(text, add);
    this.#older?.find(text, add);
    return this.#caught ? found.concat(this.#caught.find(text)) : found;
  }

  mayBeIn(text: string): boolean {
    if (this.#waiting.length > 0) this.#index();
    return (
      this.#recent.mayBeIn(text) ||
      this.#older !== undefined ||
      this.#caught?.mayBeIn(text) === true
    );
  }

  each(seen: Set<object>, add: (text: string, entry: Entry) => void): boolean {
    this.#index();
    this.#caught?.each(seen, add);
    for (const index of [this.#older, this.#recent]) {
      if (index === undefined || seen.has(index)) continue;
      seen.add(index);
      index.forEach(add);
    }
    return true;
  }

  /** Takes in the values of an inner scope that has failed. */
  adopt(inner: Values): void {
    const caught = (this.#caught ??= new Values());
    inner.each(new Set(), (text, entry) => caught.#keep(text, entry));
  }

  clear(): void {
    this.#waiting = [];
    this.#older = this.#caught = undefined;
    if (this.#recent.size > 0) this.#recent = new CopyIndex();
  }

  /** The same values, which `clear` will not reach. Nothing if there are none. */
  snapshot(withCaught: boolean): Values | undefined {
    this.#index();
    const caught = withCaught ? this.#caught?.snapshot(false) : undefined;
    if (this.#recent.size === 0) return caught;
    const copy = new Values();
    [copy.#recent, copy.#older, copy.#caught] = [this.#recent, this.#older, caught];
    return copy;
  }

  #index(): void {
    for (const container of this.#waiting.splice(0)) {
      try {
        const entry = { value: open(container), dataClass: loggedClassOf(container as Held) };
        for (const text of entry.dataClass ? textsOf(entry.value) : []) this.#keep(text, entry);
      } catch {
        // Wiped bytes, or a proxy that refuses to be read, have no text to find.
      }
    }
  }

  #keep(text: string, entry: Entry): void {
    if (text.length > MAX_LENGTH) return;
    if (this.#recent.size >= MAX_TEXTS)
      [this.#older, this.#recent] = [this.#recent, new CopyIndex()];
    this.#recent.set(text, entry);
  }
}

export class Scope implements TrackedValues<Copy> {
  /** Its own values, and then those of the scopes around it. There are none once it is closed. */
  #levels: readonly TrackedValues<Copy>[];
  /** The request's scope, which may be this one. */
  readonly #request: Scope | undefined;
  #memory: Map<object, unknown> | undefined;
  /** For what an error has taken along: the levels of the first scope that it left. */
  #first: readonly TrackedValues<Copy>[] | undefined;

  /** Only a request's scope has a `memory`. */
  constructor(outer: TrackedValues<Copy> | undefined, memory?: Map<object, unknown>) {
    // A scope of another copy of the library counts as one level.
    const isOwn = outer !== undefined && #levels in outer;
    const outers = isOwn ? outer.#levels : outer ? [outer] : [];
    this.#levels = [new Values(), ...outers.slice(0, MAX_LEVELS - 1)];
    this.#memory = memory;
    this.#request = memory ? this : isOwn ? outer.#request : (outer as Scope | undefined);
  }

  add(container: object): void {
    this.#levels[0]?.add(container);
  }

  memory(): Map<object, unknown> | undefined {
    return this.#request === this ? this.#memory : this.#request?.memory?.();
  }

  /** Frees its values. A timer or a pool's connection that was made inside it may keep it for good. */
  close(): void {
    (this.#levels[0] as Values | undefined)?.clear();
    this.#levels = [];
    this.#memory = undefined;
  }

  mayBeIn(text: string): boolean {
    for (const level of this.#levels) if (level.mayBeIn?.(text) ?? true) return true;
    return false;
  }

  find(text: string): Copy[] {
    const levels = this.#levels;
    return levels.length === 1 ? levels[0]!.find(text) : levels.flatMap((each) => each.find(text));
  }

  each(seen: Set<object>, add: (text: string, entry: Entry) => void): boolean {
    return this.#levels.every((level) => level.each?.(seen, add));
  }

  /** Lets an error take the values along as it leaves. Any of its parts may quote one, in any spelling. */
  handTo(error: unknown, outer: object | undefined): void {
    // The scope that catches it may put its message into another error.
    const own = this.#levels[0];
    const catching = outer !== undefined && #levels in outer ? outer.#levels[0] : undefined;
    if (own instanceof Values && catching instanceof Values) catching.adopt(own);
    if (!isObject(error)) return;
    // What the scopes around it have caught may be that of a thousand other jobs, so it stays there.
    const levels = this.#levels.flatMap((level) =>
      level instanceof Values ? (level.snapshot(level === own) ?? []) : level,
    );
    if (levels.length === 0) return;
    const byError = (scopes().byError ??= new WeakMap());
    const earlier = byError.get(error) as TrackedValues<Copy> | undefined;
    // An error that is kept and thrown again has the values of its first scope, and of its last.
    const first = earlier && #first in earlier ? earlier.#first : earlier ? [earlier] : undefined;
    const taken = new Scope(undefined);
    taken.#first = first ?? levels;
    taken.#levels = [...(first ?? []), ...levels];
    byError.set(error, taken);
  }
}

/** It holds the scope at hand, for every copy of the library in this thread. */
export function storage(): AsyncLocalStorage<Scope> {
  return (scopes().storage ??= new AsyncLocalStorage()) as AsyncLocalStorage<Scope>;
}
