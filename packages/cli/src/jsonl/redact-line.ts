import { isObject, REDACTION_FAILED } from '@blackbar/classify';
import { type PathState, type RedactionEngine, rulesOf } from '@blackbar/redact';
import { findOddNumbers, parseForHashing, parseSpellings } from './numbers.js';
import { Output } from './output.js';
import { Scanner } from './scanner.js';

/** Why a line is not passed on. */
export interface Refusal {
  readonly reason: string;
}

export const NOT_JSON: Refusal = { reason: 'not JSON' };

/** A line of nothing but brackets takes about a hundred times its size once it is parsed. */
const MAX_VALUES = 2_000_000;
const TOO_MANY_VALUES: Refusal = { reason: 'over 2,000,000 values' };

/** Writes the engine's result, with each number that it passed on as the line had it. */
function write(shown: unknown, source: unknown, spelling: unknown, place: PathState): string {
  if (!isObject(shown)) {
    const isPassedOn = shown === source && !place.strict && place.dataClass === undefined;
    return isPassedOn && Array.isArray(spelling) ? (spelling[0] as string) : JSON.stringify(shown);
  }
  const [sources = {}, spellings = {}] = [source, spelling] as Record<string, unknown>[];
  const sourceKeys = Object.keys(sources);
  const isList = Array.isArray(shown);
  const parts = Object.entries(shown).map(([key, part], at) => {
    // A search of text redacts keys too, and keeps their order.
    const from = Object.hasOwn(sources, key) ? key : (sourceKeys[at] ?? key);
    const text = write(part, sources[from], spellings[from], place.step(from));
    return isList ? text : `${JSON.stringify(key)}:${text}`;
  });
  return isList ? `[${parts}]` : `{${parts}}`;
}

/** The plain path: parses the line and gives the record to the engine. */
export function walkLine(line: string, engine: RedactionEngine): string | Refusal {
  const oddNumbers = findOddNumbers(line, MAX_VALUES);
  if (oddNumbers === undefined) return TOO_MANY_VALUES;
  let record: unknown;
  try {
    record = JSON.parse(line);
  } catch {
    return NOT_JSON;
  }
  if (oddNumbers.length === 0) return engine.stringify(record);

  try {
    record = parseForHashing(line, oddNumbers);
    const { root } = rulesOf(engine, 'redact');
    return write(engine.redact(record), record, parseSpellings(line, oddNumbers), root);
  } catch {
    // As in `engine.stringify`: the result is too long for a string.
    return `"${REDACTION_FAILED}"`;
  }
}

/** Redacts lines into an `Output`. No line's result depends on an earlier line. */
export class LineRedactor {
  /** None where keys or text are searched, since it knows only paths. */
  private readonly scanner: Scanner | undefined;

  constructor(
    private readonly engine: RedactionEngine,
    private readonly output: Output,
  ) {
    const rules = rulesOf(engine, 'redact');
    this.scanner = rules.root.searches ? undefined : new Scanner(rules, output);
  }

  /** Takes valid UTF-8 whose LF is at `end`. It writes no LF, and nothing of a refused line. */
  write(bytes: Buffer, start: number, end: number): Refusal | undefined {
    const { output } = this;
    const { length } = output;
    try {
      if (this.scanner?.scan(bytes, start, end)) return undefined;
    } catch {
      // A token was too long for a string. The engine has a marker for that.
    }
    output.length = length;
    const result = walkLine(bytes.toString(undefined, start, end), this.engine);
    if (typeof result !== 'string') return result;
    output.text(result);
    return undefined;
  }
}

/**
 * One line by itself, as a pure function. Parsed, the result is `engine.redact(JSON.parse(line))`,
 * except that numbers keep their digits and an integer is hashed by all of its own.
 */
export function redactLine(line: string, engine: RedactionEngine): string | Refusal {
  const bytes = Buffer.from(`${line}\n`);
  const output = new Output();
  const refusal = new LineRedactor(engine, output).write(bytes, 0, bytes.length - 1);
  return refusal ?? output.take().toString();
}
