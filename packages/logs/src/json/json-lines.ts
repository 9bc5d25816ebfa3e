import type { Rules } from '@blackbar/engine';
import { type Account, markerOf, type Problem } from '../account.js';
import type { LineReader } from '../line-splitter.js';
import { PrettyRun } from './pretty-run.js';
import { NOT_JSON, type RedactedLine, redactLine } from './redact-line.js';

const ADVICE = 'To read it all, add "searchText": true to the policy.';
const TEXT: Problem = { ...NOT_JSON, advice: ADVICE };
const PRETTY: Problem = {
  ...NOT_JSON,
  advice: `They are pretty-printed, and a policy of paths alone reads one record a line. ${ADVICE}`,
};
const CR_ALONE: Problem = {
  ...NOT_JSON,
  advice: "Its records end in CR alone: use tr '\\r' '\\n'.",
};
const NO_OBJECT: Problem = {
  effect: 'doubtful',
  reason: 'it is JSON but not an object, so the paths may miss what it holds',
  advice: `A path starts at the top of a line. ${ADVICE}`,
};

/** JSON Lines, for an engine that does not search text. Each line gives one line of output. */
export class JsonLines implements LineReader {
  private number = 0;
  private run: PrettyRun | undefined;
  /** The number of the run's first line, until the next line shows which problem to report for it. */
  private unreported: number | undefined;
  /** A valid line that may be the value which the broken line before it lacks. The next line decides. */
  private doubtful: { readonly text: string; readonly result: RedactedLine } | undefined;

  constructor(
    private readonly rules: Rules,
    private readonly account: Account,
    private readonly write: (text: string) => void,
  ) {}

  line(text: string, damage?: Problem): void {
    if (this.doubtful) this.settle(!damage && /^[ \t\r]*[^ \t\r,\]}]/.test(text));
    this.number++;
    const { run } = this;
    if (damage) {
      // Damage inside pretty-printed JSON must not let the lines after it out.
      if (!run?.isPretty) this.endRun();
      return this.withhold(damage);
    }
    if (/^[ \t\r]*$/.test(text)) return this.write('\n');

    const result = redactLine(text, this.rules, this.account);
    const isJson = 'shown' in result;
    if (run?.takes(text, isJson)) return this.withhold(PRETTY);
    if (isJson && run?.awaitsValue) return void (this.doubtful = { text, result });
    this.endRun();
    if (isJson) this.pass(text, result);
    else this.refuse(text, result);
  }

  /** The run stays open: its later lines must be withheld, however late they come. */
  pause(): void {
    this.reportFirst(TEXT);
  }

  end(): void {
    if (this.doubtful) this.settle(false);
    this.endRun();
  }

  private pass(text: string, { shown, record }: RedactedLine): void {
    record.report(this.number);
    // A whole export on one line is valid, and `user.email` would miss every record in it.
    if (!text.trimStart().startsWith('{')) this.account.problem(NO_OBJECT, this.number);
    this.write(`${shown}\n`);
  }

  private settle(isRecord: boolean): void {
    const { text, result } = this.doubtful!;
    this.doubtful = undefined;
    if (!isRecord) {
      this.run!.add(text);
      return this.withhold(PRETTY);
    }
    this.endRun();
    this.pass(text, result);
  }

  private refuse(line: string, problem: Problem): void {
    if (problem === NOT_JSON) this.run = PrettyRun.startingAt(line);
    if (this.run !== undefined) {
      this.unreported = this.number;
      return this.write(markerOf(problem, this.number));
    }
    this.withhold(problem !== NOT_JSON ? problem : line.includes('}\r{') ? CR_ALONE : TEXT);
  }

  private endRun(): void {
    this.reportFirst(TEXT);
    this.run = undefined;
  }

  private reportFirst(problem: Problem): void {
    if (this.unreported !== undefined) this.account.problem(problem, this.unreported);
    this.unreported = undefined;
  }

  private withhold(problem: Problem): void {
    const { number } = this;
    if (problem === PRETTY) this.reportFirst(PRETTY);
    this.account.problem(problem, number);
    this.write(markerOf(problem, number));
  }
}
