// The one tokenizer of SQL. It finds a statement's string literals, and where the statement ends in a
// text that goes on after it.
import { codeAt, isWordPart, unitAt } from '@blackbar/classify';
import { charAt, type Range } from '@blackbar/search';

export interface Statement {
  /** What stands between each literal's quotes. */
  readonly literals: readonly Range[];
  readonly end: number;
  readonly hasPlaceholders: boolean;
}

/** A quote, a comment, a placeholder, or what may end a statement. */
const TOKEN = /['"`]|\$(?:[A-Za-z_]\w{0,31})?\$|\/\*|--|\?|\$\d|(?<![\w:])[:@][\w$]|;| [-[]|\n/g;
/** What follows a statement in a log: its bindings, the database's reason, or a line that is no SQL. */
const AFTER =
  /;(?! ?(?:select|insert|update|delete|begin|commit)\b)|-- (?:PARAMETERS|params)|\n(?! {0,3}[^\s\w]|[ \t]+(?!at )\S|\r?(?:select|from|where|and|or|set|values|on|returning|join|left|inner|order|group|limit)\b)/iy;
/** A dash before a sentence or an error's code, which no subtraction has. */
const REASON = / - (?:[A-Z][a-z]+ (?!where |and |or |from )['a-z]|SQLITE_|ER_)/y;
/** The letters that may stand before a literal: `E'…'`, `N'…'`, `x'…'`, `_utf8'…'`. */
const MARK = /(?<=(?<!\w)(?:[bnex]|u&|_[a-z\d]{1,12}))'/iy;

const BACKSLASH = 92;

function holds(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** The index of the quote that closes the one at `open`, or -1. A second quote escapes one in every dialect. */
function closing(text: string, open: number, hasBackslashes: boolean): number {
  const quote = unitAt(text, open);
  for (let at = open + 1; at < text.length; at++) {
    const unit = unitAt(text, at);
    if (unit === quote ? codeAt(text, at + 1) === quote : hasBackslashes && unit === BACKSLASH)
      at++;
    else if (unit === quote) return at;
  }
  return -1;
}

/** `isMySql` says whether a backslash escapes in any literal, as it does elsewhere only in `E'…'`. */
function read(
  text: string,
  from: number,
  isMySql: boolean,
  endsAtDash: boolean,
): Statement & { isSound: boolean } {
  const literals: Range[] = [];
  let [end, hasPlaceholders, hasBackticks, isSound] = [text.length, false, false, true];
  TOKEN.lastIndex = from;
  for (let match; (match = TOKEN.exec(text));) {
    const { 0: token, index: at } = match;
    const isQuote = token === "'" || token === '"' || token === '`';
    const before = charAt(text, at - 1);
    const isAfterWord = isWordPart(codeAt(text, at - 1)) || before === ')' || before === '?';
    const isEnd = isQuote
      ? isAfterWord && !holds(MARK, text, at)
      : token === ' ['
        ? hasPlaceholders
        : token === ' -'
          ? (endsAtDash && text[at + 2] === ' ') || holds(REASON, text, at)
          : holds(AFTER, text, at);
    if (isEnd) {
      end = at;
      // A quote that opens nothing may be one that the other reading would close with.
      isSound &&= !isQuote;
      break;
    }
    let next = token === ' -' ? at + 1 : TOKEN.lastIndex;
    if (isQuote || (token.length > 1 && token[0] === '$' && token.endsWith('$'))) {
      const hasBackslashes = token !== '`' && (isMySql || (isAfterWord && /e/i.test(before)));
      const found = isQuote ? closing(text, at, hasBackslashes) : text.indexOf(token, next);
      const last = found < 0 ? text.length : found;
      hasBackticks ||= token === '`';
      // Only MySQL, whose names stand in backticks, has strings in double quotes.
      if (token !== '`' && (token !== '"' || hasBackticks))
        literals.push({ start: next, end: last });
      next = last + token.length;
      isSound &&= found >= 0 && !isWordPart(codeAt(text, next));
    } else if (token === '/*' || token === '--') {
      const found = text.indexOf(token === '/*' ? '*/' : '\n', next);
      next = found < 0 ? text.length : found;
    } else hasPlaceholders ||= /^[?$:@]/.test(token);
    TOKEN.lastIndex = next;
  }
  return { literals, end, hasPlaceholders, isSound };
}

/**
 * Reads the statement that starts at `from`. Dialects differ in what a backslash does, so it takes the
 * reading in which each literal ends as one can. With `endsAtDash`, ` - ` starts the database's reason.
 */
export function statementAt(text: string, from: number, endsAtDash = false): Statement {
  const isMySql = /^[^'"]{0,256}`/.test(text.slice(from, from + 257));
  const first = read(text, from, isMySql, endsAtDash);
  if (first.isSound && !first.literals.some(({ end }) => text[end - 1] === '\\')) return first;
  const second = read(text, from, !isMySql, endsAtDash);
  // The longer of two that are both unsound, so that no part is read again and again.
  return second.isSound || (!first.isSound && second.end > first.end) ? second : first;
}
