/** What a line of JSON ends with when the value goes on in the next line. */
const GOES_ON = '{[,:';

const lastOf = (line: string): string => line.trimEnd().at(-1) ?? ' ';

/**
 * Lines that may be pretty-printed JSON. Some of them are valid by themselves, such as the last
 * item of a list. They must not be passed on: away from their parents, no path reaches them.
 */
export class PrettyRun {
  last: number;
  private ending: string;

  private constructor(
    readonly first: number,
    line: string,
  ) {
    this.last = first;
    this.ending = lastOf(line);
  }

  /** Starts a run if `line`, which is not JSON, looks like the beginning of some. */
  static startingAt(number: number, line: string): PrettyRun | undefined {
    const endings = /^\s*["{[]/.test(line) ? GOES_ON : '{[';
    return endings.includes(lastOf(line)) ? new PrettyRun(number, line) : undefined;
  }

  /** One line alone is only a record that was cut short. */
  get isPretty(): boolean {
    return this.last > this.first;
  }

  /** Adds the next line that is not blank, unless it shows that the run has ended. */
  takes(number: number, line: string, isJson: boolean): boolean {
    if (!this.goesOnWith(line, isJson)) return false;
    this.last = number;
    this.ending = lastOf(line);
    return true;
  }

  private goesOnWith(line: string, isJson: boolean): boolean {
    const isRecord = isJson && (line[0] === '{' || line[0] === '[');
    if (this.isPretty) return !isRecord || GOES_ON.includes(this.ending);
    if (isJson) return !isRecord;
    return /^[\s"\]}]/.test(line) || (this.ending === '[' && lastOf(line) === ',');
  }
}
