import type { RedactionEngine } from '@blackbar/engine';
import { type Account, markerOf, type Problem } from '@blackbar/logs';
import { Output } from '../logs/output.js';
import type { Log } from '../logs/read-log.js';
import { PrettyRun } from './pretty-run.js';
import { LineRedactor, NOT_JSON } from './redact-line.js';
import { LF, OPEN_BRACE, skipSpace } from './syntax.js';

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
export class LogRedactor implements Log {
  private readonly output = new Output();
  private readonly lines: LineRedactor;
  private number = 0;
  private run: PrettyRun | undefined;
  /** The first line of the run, until it is reported. The next line tells which problem it has. */
  private unreported: number | undefined;
  /** A record that may be the value which the line before it still lacks. The next line tells. */
  private doubtful: Buffer | undefined;

  constructor(
    engine: RedactionEngine,
    private readonly account: Account,
  ) {
    this.lines = new LineRedactor(engine, this.output, account);
  }

  line(bytes: Buffer, start: number, end: number): void {
    const first = skipSpace(bytes, start);
    if (this.doubtful !== undefined)
      this.settle(first < end && !/[,\]}]/.test(String.fromCharCode(bytes[first]!)));
    this.number++;
    const { output, run } = this;
    const { length } = output;
    if (first === end) return output.byte(LF);

    const refusal = this.lines.write(bytes, start, end);
    if (refusal !== undefined || run !== undefined) {
      const line = bytes.toString(undefined, start, end);
      if (run?.takes(line, refusal === undefined)) {
        output.length = length;
        return this.withhold(PRETTY);
      }
      if (refusal === undefined && run?.awaitsValue) {
        output.length = length;
        this.doubtful = Buffer.from(bytes.subarray(start, end + 1));
        return;
      }
      this.endRun();
      if (refusal !== undefined) return this.refuse(line, refusal);
    }
    this.pass(bytes[first]!);
  }

  badLine(problem: Problem): void {
    if (this.doubtful !== undefined) this.settle(false);
    this.number++;
    // Damage inside pretty-printed JSON must not let the lines after it out.
    if (!this.run?.isPretty) this.endRun();
    this.withhold(problem);
  }

  /** The run stays open: its later lines must be withheld, however late they come. */
  pause(): void {
    this.reportFirst(TEXT);
  }

  end(): void {
    if (this.doubtful !== undefined) this.settle(false);
    this.endRun();
  }

  take(): Buffer {
    return this.output.take();
  }

  private pass(firstByte: number): void {
    this.lines.report(this.number);
    // A whole export on one line is valid, and `user.email` would miss every record in it.
    if (firstByte !== OPEN_BRACE) this.account.problem(NO_OBJECT, this.number);
    this.output.byte(LF);
  }

  private settle(isRecord: boolean): void {
    const line = this.doubtful!;
    this.doubtful = undefined;
    if (!isRecord) {
      this.run!.add(line.toString());
      return this.withhold(PRETTY);
    }
    this.endRun();
    this.lines.write(line, 0, line.length - 1);
    this.pass(line[0]!);
  }

  private refuse(line: string, problem: Problem): void {
    if (problem === NOT_JSON) this.run = PrettyRun.startingAt(line);
    if (this.run !== undefined) {
      this.unreported = this.number;
      return this.output.text(markerOf(problem, this.number));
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
    this.output.text(markerOf(problem, number));
  }
}
