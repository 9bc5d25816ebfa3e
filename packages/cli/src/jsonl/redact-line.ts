import { isObject, REDACTION_FAILED } from '@blackbar/classify';
import { type Place, type RedactionEngine, type Rules, rulesOf } from '@blackbar/engine';
import {
  type Account,
  findOddNumbers,
  MatchWalk,
  parseForHashing,
  parseSpellings,
  type Problem,
} from '@blackbar/logs';
import type { Output } from '../logs/output.js';
import { Scanner } from './scanner.js';

export const NOT_JSON: Problem = { effect: 'withheld', reason: 'not JSON' };

/** A line of nothing but brackets takes about a hundred times its size once it is parsed. */
const MAX_VALUES = 2_000_000;
const TOO_MANY_VALUES: Problem = { effect: 'withheld', reason: 'over 2,000,000 values' };

/** Writes the engine's result, with each number that it passed on as the line had it. */
function write(shown: unknown, source: unknown, spelling: unknown, place: Place): string {
  if (!isObject(shown)) {
    const isPassedOn = shown === source && !place.strict && place.dataClass === undefined;
    return isPassedOn && Array.isArray(spelling) ? (spelling[0] as string) : JSON.stringify(shown);
  }
  const [sources = {}, spellings = {}] = [source, spelling] as Record<string, unknown>[];
  const isList = Array.isArray(shown);
  const parts = Object.entries(shown).map(([key, part]) => {
    const text = write(part, sources[key], spellings[key], place.step(key));
    return isList ? text : `${JSON.stringify(key)}:${text}`;
  });
  return isList ? `[${parts}]` : `{${parts}}`;
}

/** The plain path: parses the line and gives the record to the engine. */
export function walkLine(line: string, walk: MatchWalk): string | Problem {
  const oddNumbers = findOddNumbers(line, MAX_VALUES);
  if (oddNumbers === undefined) return TOO_MANY_VALUES;
  let record: unknown;
  try {
    record = JSON.parse(line);
  } catch {
    return NOT_JSON;
  }
  try {
    const { root } = walk.rules;
    if (oddNumbers.length > 0) record = parseForHashing(line, oddNumbers);
    const shown = walk.run(() => walk.visit(record, root));
    if (oddNumbers.length === 0) return JSON.stringify(shown);
    return write(shown, record, parseSpellings(line, oddNumbers), root);
  } catch {
    // As in `engine.stringify`: the result is too long for a string.
    return `"${walk.replace(REDACTION_FAILED)}"`;
  }
}

/**
 * Redacts lines into an `Output`. Parsed, each result is `engine.redact(JSON.parse(line))`, except
 * that numbers keep their digits and an integer is hashed by all of its own.
 */
export class LineRedactor {
  private readonly rules: Rules;
  /** None where keys are searched, since it knows only paths. */
  private readonly scanner: Scanner | undefined;
  /** That of the last line. */
  private walk: MatchWalk | undefined;

  constructor(
    engine: RedactionEngine,
    private readonly output: Output,
    private readonly account: Account,
  ) {
    this.rules = rulesOf(engine, 'redact');
    this.scanner = this.rules.root.searches ? undefined : new Scanner(this.rules, output);
  }

  /** Takes valid UTF-8 whose LF is at `end`. It writes no LF, and nothing of a refused line. */
  write(bytes: Buffer, start: number, end: number): Problem | undefined {
    const { output, rules, account } = this;
    const { length } = output;
    try {
      this.walk = new MatchWalk(rules, account);
      if (this.scanner?.scan(bytes, start, end, this.walk)) return undefined;
    } catch {
      // A token was too long for a string. The engine has a marker for that.
    }
    output.length = length;
    this.walk = new MatchWalk(rules, account);
    const result = walkLine(bytes.toString(undefined, start, end), this.walk);
    if (typeof result !== 'string') return result;
    output.text(result);
    return undefined;
  }

  /** Adds the matches of the last line, which has the number `line`, to the account. */
  report(line: number): void {
    this.walk?.report(line);
    this.walk = undefined;
  }
}
