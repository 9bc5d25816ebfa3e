import { isObject, REDACTION_FAILED } from '@blackbar/classify';
import type { Place, Rules } from '@blackbar/engine';
import type { Account, Problem } from '../account.js';
import { MatchWalk } from '../match-walk.js';
import { isOddNumber, parseForHashing, parseSpellings } from './parse.js';
import { scanLine } from './path-scanner.js';
import { COMMA, END, isOpener, isWord, JsonTokens } from './tokens.js';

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

/** The plain path: parses the line and gives the record to the walk. */
export function walkLine(line: string, match: MatchWalk): string | Problem {
  const tokens = new JsonTokens(line);
  let hasOddNumbers = false;
  for (let token, values = 0; (token = tokens.next()) !== END;) {
    if ((token === COMMA || isOpener(token)) && ++values > MAX_VALUES) return TOO_MANY_VALUES;
    hasOddNumbers ||= isWord(token) && isOddNumber(tokens.source);
  }
  let record: unknown;
  try {
    record = JSON.parse(line);
  } catch {
    return NOT_JSON;
  }
  const { walk } = match;
  try {
    const { root } = walk.rules;
    if (hasOddNumbers) record = parseForHashing(line);
    const shown = match.run(() => walk.visit(record, root));
    return hasOddNumbers ? write(shown, record, parseSpellings(line), root) : JSON.stringify(shown);
  } catch {
    // As in `engine.stringify`: the result is too long for a string.
    return `"${walk.replace(REDACTION_FAILED)}"`;
  }
}

/** A redacted line, whose matches count only once `record` has reported them. */
export interface RedactedLine {
  readonly shown: string;
  readonly record: MatchWalk;
}

/**
 * Redacts a line where text is not searched. Parsed, the result is `engine.redact(JSON.parse(line))`,
 * except that numbers keep their digits and an integer is hashed by all of its own.
 */
export function redactLine(line: string, rules: Rules, account: Account): RedactedLine | Problem {
  let record = new MatchWalk(rules, account);
  // The scanner knows paths, and no key rules.
  const scanned = rules.root.searches ? undefined : scanLine(line, record.walk);
  const shown = scanned ?? walkLine(line, (record = new MatchWalk(rules, account)));
  return typeof shown === 'string' ? { shown, record } : shown;
}
