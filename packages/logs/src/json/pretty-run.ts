/** What a line of JSON ends with when the value goes on in the next line. */
const GOES_ON = '{[,:';

const lastOf = (line: string): string => line.trimEnd().at(-1) ?? ' ';

/**
 * Lines that may be pretty-printed JSON. Some of them are valid by themselves, such as the last
 * item of a list. They must not be passed on: away from their parents, no path reaches them.
 */
export class PrettyRun {
  /** How many lines it has that are not blank. */
  private size = 1;
  private ending: string;

  private constructor(line: string) {
    this.ending = lastOf(line);
  }

  /** Starts a run if `line`, which is not JSON, looks like the beginning of some. */
  static startingAt(line: string): PrettyRun | undefined {
    const endings = /^\s*["{[]/.test(line) ? GOES_ON : '{[';
    return endings.includes(lastOf(line)) ? new PrettyRun(line) : undefined;
  }

  /** One line alone is only a record that was cut short. */
  get isPretty(): boolean {
    return this.size > 1;
  }

  /** Whether the last line lacks a value, which a valid record on the next line could be. */
  get awaitsValue(): boolean {
    return ':[,'.includes(this.ending);
  }

  /** Adds the next line that is not blank, unless it shows that the run has ended. */
  takes(line: string, isJson: boolean): boolean {
    const goesOn = this.goesOnWith(line, isJson);
    if (goesOn) this.add(line);
    return goesOn;
  }

  add(line: string): void {
    this.size++;
    this.ending = lastOf(line);
  }

  private goesOnWith(line: string, isJson: boolean): boolean {
    const isRecord = isJson && (line[0] === '{' || line[0] === '[');
    if (this.isPretty) return !isRecord || GOES_ON.includes(this.ending);
    if (isJson) return !isRecord;
    return /^[\s"\]}]/.test(line) || (this.ending === '[' && lastOf(line) === ',');
  }
}
