// Finds each listed value in a text, by the searches of `findLeaks`. One pass over the text's gist
// picks the few that may match, so the cost hardly grows with the list.
import { CopyIndex, MIN_LENGTH } from '@blackbar/classify';
import type { Range } from '@blackbar/search';
import { type Encoding, type Search, searchesFor } from './encodings.js';
import { cueOf, gistOf } from './gist.js';
import type { ListedValue } from './list.js';

export interface Occurrence extends Range {
  readonly value: ListedValue;
  readonly encoding: Encoding;
}

/** Occurrences that overlap, as a first name does with the full name. */
export interface Stretch extends Range {
  readonly occurrences: readonly Occurrence[];
}

interface ValueQuery {
  readonly value: ListedValue;
  readonly search: Search;
  /** Of two that match at one place, the lower names the encoding. */
  readonly order: number;
}

/** The most that one unit of a value takes: three bytes, each on an indented line of a list. */
const MAX_GROWTH = 64;

const NAME = /^\p{Lu}[\p{L}'’-]{2,}$/u;

const asciiEscape = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** How a program may have written a value, before a logger or a collector encoded it once more. */
function spellingsOf(text: string): Set<string> {
  const json = JSON.stringify(text).slice(1, -1);
  const inUrl = encodeURIComponent(text);
  return new Set([
    text,
    ...[json, json.replace(/[^ -~]/g, asciiEscape)],
    ...[inUrl, inUrl.replaceAll('%20', '+'), encodeURI(text)],
    // In CSV and in SQL.
    ...[text.replaceAll('"', '""'), text.replaceAll("'", "''")],
  ]);
}

export class ValueSearch {
  /** No occurrence is longer. */
  readonly reach: number;
  private readonly byCue = new CopyIndex<ValueQuery[]>();
  /** Those whose cue is too short for the index. They run on every text. */
  private readonly uncued: ValueQuery[] = [];
  private readonly gists = new CopyIndex<true>();
  /** The words of the values that start with a capital, such as a surname. */
  private readonly names = new Set<string>();

  constructor(readonly values: readonly ListedValue[]) {
    this.reach = MAX_GROWTH * values.reduce((most, { text }) => Math.max(most, text.length), 0);
    let order = 0;
    for (const value of values) {
      for (const text of new Set([value.text, value.text.normalize(), value.text.normalize('NFD')]))
        for (const spelling of spellingsOf(text))
          for (const search of searchesFor(spelling))
            this.add(search.form === spelling ? text : search.form, {
              value,
              search,
              order: order++,
            });
      for (const word of value.text.split(' ')) if (NAME.test(word)) this.names.add(word);
      const gist = gistOf(value.text);
      if (gist.length >= MIN_LENGTH) this.gists.set(gist, true);
    }
  }

  /** In the order of the text. Those of one value do not overlap. */
  find(text: string): Occurrence[] {
    const queries = [this.uncued, ...this.byCue.allIn(gistOf(text))].flat();
    const all: Occurrence[] = [];
    for (const { value, search } of queries.sort((a, b) => a.order - b.order))
      for (let at, from = 0; (at = search.find(text, from)); from = at.end)
        all.push({ start: at.start, end: at.end, value, encoding: search.encoding });
    const ends = new Map<ListedValue, number>();
    return all
      .sort((a, b) => a.start - b.start)
      .filter(({ value, start, end }) => start >= (ends.get(value) ?? 0) && ends.set(value, end));
  }

  stretchesIn(text: string): Stretch[] {
    const stretches: { start: number; end: number; occurrences: Occurrence[] }[] = [];
    for (const each of this.find(text)) {
      const last = stretches.at(-1);
      if (last === undefined || each.start >= last.end) {
        stretches.push({ start: each.start, end: each.end, occurrences: [each] });
      } else {
        last.end = Math.max(last.end, each.end);
        last.occurrences.push(each);
      }
    }
    return stretches;
  }

  /** Whether a text would give a value away, also in another letter case or with other punctuation. */
  isShownBy(text: string): boolean {
    return (
      this.names.has(text) || this.gists.allIn(gistOf(text)).size > 0 || this.find(text).length > 0
    );
  }

  /** A file's name, a place or a message, with `*` for each part that would give a value away. */
  hidden(text: string): string {
    let shown = text;
    for (const { start, end } of this.stretchesIn(text).reverse())
      shown = `${shown.slice(0, start)}*${shown.slice(end)}`;
    shown = shown.replace(/[\p{L}'’-]+/gu, (word) => (this.names.has(word) ? '*' : word));
    for (const part of [/[^\s./\\]+/g, /[^\s/\\]+/g, /[^/\\]+/g, /.+/gs]) {
      if (this.gists.allIn(gistOf(shown)).size === 0) break;
      shown = shown.replace(part, (each) => (this.isShownBy(each) ? '*' : each));
    }
    return shown;
  }

  private add(form: string, query: ValueQuery): void {
    const cue = cueOf(form);
    const queries = cue.length < MIN_LENGTH ? this.uncued : this.byCue.get(cue);
    if (queries === undefined) this.byCue.set(cue, [query]);
    else queries.push(query);
  }
}
