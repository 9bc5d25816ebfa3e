// The texts that take the place of marked values in a view: placeholders, each with a number.
import { type Classified, SECRET } from '../core.js';
import { stored } from '../values/objects.js';
import { placeholderOf } from '../values/placeholder.js';
import type { ClassId } from '../values/protocol.js';

const NUMBERED = /<CLASSIFIED:\w+\/\w+#\d+>/gi;

export class StandInTexts {
  /** By the text in lower case, as a method may change its case. */
  readonly #entries = new Map<string, { text: string; value: unknown }>();

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  /** A new text for `value`, which is a container or `LEFT_OUT`. */
  add(value: unknown, { id }: ClassId): string {
    const text = `<CLASSIFIED:${id}#${this.#entries.size}>`;
    this.#entries.set(text.toLowerCase(), { text, value });
    return text;
  }

  /** Whether `text` is one of these, exactly as it was given out. */
  has(text: unknown): boolean {
    return typeof text === 'string' && this.#entries.get(text.toLowerCase())?.text === text;
  }

  valueOf(text: unknown): unknown {
    const mayBe = typeof text === 'string' && text[0] === '<';
    return mayBe ? this.#entries.get(text.toLowerCase())?.value : undefined;
  }

  /** Whether one of these was spread into `holder`. A method may then have cut the list short. */
  isSpreadIn(holder: object): boolean {
    if (stored(holder, '1') === undefined) return false;
    for (const { text } of this.#entries.values()) {
      let at = 0;
      while (at < text.length && stored(holder, `${at}`) === text[at]) at++;
      if (at === text.length || (at > 0 && !(at in holder))) return true;
    }
    return false;
  }

  /** `text`, with an ordinary placeholder for each of these inside it. */
  unnumbered(text: string): string {
    return text.replace(NUMBERED, (each) =>
      placeholderOf((this.valueOf(each) as Partial<Classified>)?.dataClass ?? SECRET),
    );
  }
}
