import type { Finding } from '../findings.js';
import type { Encoding } from './encodings.js';
import type { Occurrence, ValueSearch } from './value-search.js';

/** One listed value at one place of a log. */
export interface ValueFinding extends Finding {
  /** The value's line in the list. */
  readonly valueLine: number;
  readonly encodings: readonly Encoding[];
}

interface Entry {
  count: number;
  lines: number[];
  readonly encodings: Set<Encoding>;
}

/** A finding must have a class, and nothing says what kind of data a listed value is. */
const LISTED = 'listed/value';
const MAX_LINES = 5;
/** Past this many for one value, keys are likely to be data, so further places are counted together. */
const MAX_PLACES = 100;

/** Counts occurrences by value and place. They may come in any order. */
export class Tally {
  private readonly byValue = new Map<number, Map<string, Entry>>();

  constructor(private readonly search: ValueSearch) {}

  add({ value, encoding }: Occurrence, place: string, line: number): void {
    let places = this.byValue.get(value.line);
    if (places === undefined) this.byValue.set(value.line, (places = new Map()));
    const name = places.size < MAX_PLACES || places.has(place) ? place : '(other places)';
    let entry = places.get(name);
    if (entry === undefined)
      places.set(name, (entry = { count: 0, lines: [], encodings: new Set() }));
    entry.count++;
    entry.encodings.add(encoding);
    if (line < (entry.lines[MAX_LINES - 1] ?? Infinity) && !entry.lines.includes(line))
      entry.lines = [...entry.lines, line].sort((a, b) => a - b).slice(0, MAX_LINES);
  }

  /** By value, and then the most frequent first. */
  get all(): ValueFinding[] {
    return [...this.byValue]
      .flatMap(([valueLine, places]) =>
        Array.from(places, ([place, { count, lines, encodings }]) => ({
          dataClass: LISTED,
          place: place.startsWith('(') ? place : this.search.hidden(place),
          count,
          lines,
          valueLine,
          encodings: [...encodings],
        })),
      )
      .sort((a, b) => a.valueLine - b.valueLine || b.count - a.count);
  }
}
