// Docker and Kubernetes split a long line, perhaps in the middle of a value, and wrap each part.
import { afterPrefix, inDockerRecord } from '../collectors/wrappers.js';
import type { Occurrence, ValueSearch } from './value-search.js';

/** Finds the values that go on from one part of a line into the next. */
export class Joints {
  /** The end of the last part, for `stdout` and for `stderr`. */
  private readonly tails = new Map<string, string>();

  constructor(private readonly search: ValueSearch) {}

  /** The occurrences that end in this line, and started in an earlier one. */
  endingIn(line: string): Occurrence[] {
    const { text, source, isPart } = inDockerRecord(line) ?? afterPrefix(line);
    const { reach } = this.search;
    const tail = this.tails.get(source) ?? '';
    if (isPart) this.tails.set(source, (tail + text).slice(-reach));
    if (tail === '') return [];
    if (!isPart) this.tails.delete(source);
    return this.search
      .find(tail + text.slice(0, reach))
      .filter(({ start, end }) => start < tail.length && end > tail.length);
  }
}
