import type { Account, Problem } from '../account.js';
import type { LineReader } from '../line-splitter.js';
import { Joints } from './joints.js';
import { Locator } from './locator.js';
import { Tally, type ValueFinding } from './tally.js';
import type { Stretch, ValueSearch } from './value-search.js';

/** So much new text is searched at a time, at least. */
const WINDOW = 2 ** 15;

function lineBreaksIn(text: string): number {
  let count = 0;
  for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0;) count++;
  return count;
}

/**
 * Searches one log for listed values, and asks no rule. The log is searched as one text, whatever its
 * form, so neither a line's length nor damaged JSON hides a value, and base64 may run over several lines.
 */
export class ValueReader implements LineReader {
  private readonly tally: Tally;
  private readonly joints: Joints;
  private readonly locator = new Locator<[Stretch, line: number]>(([stretch, line], place) => {
    for (const each of stretch.occurrences) this.tally.add(each, place, line);
  });
  /** The text that has not been searched, and the number of the line in which it starts. */
  private window = '';
  private windowLine = 1;
  /** The number of the line that comes next, and of the last one that had damage. */
  private number = 1;
  private damagedLine = 0;

  /** `also` is given each line as well. */
  constructor(
    private readonly search: ValueSearch,
    private readonly account: Pick<Account, 'problem'>,
    private readonly also?: LineReader,
  ) {
    this.tally = new Tally(search);
    this.joints = new Joints(search);
  }

  /** Complete after `end`. */
  get findings(): ValueFinding[] {
    return this.tally.all;
  }

  line(text: string, damage?: Problem): void {
    this.also?.line(text, damage);
    for (const each of this.joints.endingIn(text))
      this.tally.add(each, '(split between lines)', this.number);
    this.add(`${text}\n`, damage);
    this.number++;
  }

  piece(text: string, damage?: Problem): void {
    this.also?.piece?.(text, damage);
    this.add(text, damage);
  }

  pause(): void {}

  end(): void {
    this.also?.end();
    this.searchUpTo(this.window.length);
    this.locator.end();
  }

  private add(text: string, damage: Problem | undefined): void {
    // The rest of the line is searched, but the bytes that are not valid may be a value's.
    if (damage && this.damagedLine < this.number)
      this.account.problem({ ...damage, effect: 'not read in full' }, this.number);
    if (damage) this.damagedLine = this.number;
    this.window += text;
    // A value that starts in the last `reach` characters may not be whole yet.
    const { reach } = this.search;
    if (this.window.length > WINDOW + 4 * reach) this.searchUpTo(this.window.length - reach);
  }

  /** Takes the values that start before `limit`, and drops the text that has been dealt with. */
  private searchUpTo(limit: number): void {
    const { window } = this;
    let done = 0;
    const passTo = (end: number): string => {
      const text = window.slice(done, end);
      this.windowLine += lineBreaksIn(text);
      done = end;
      return text;
    };
    for (const stretch of this.search.stretchesIn(window)) {
      if (stretch.start >= limit) break;
      this.locator.text(passTo(stretch.start));
      this.locator.item([stretch, this.windowLine]);
      passTo(stretch.end);
    }
    if (done < limit) this.locator.text(passTo(limit));
    this.window = window.slice(done);
  }
}
