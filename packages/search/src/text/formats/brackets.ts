// Objects and lists, as in JSON and in what `util.inspect` prints. They need not be complete.
import { charAt, endOfMatch, skipSpace } from '../../characters.js';
import type { Format, Frame, Scan } from '../scan.js';
import { isRuled, Rank, spanOf } from '../span.js';
import { openFrame, readValue } from '../values.js';

/** Outside any structure, most square brackets are a log line's own: `[main]`, `[2026-01-01]`. */
const LIST = /\[\s*(?:[{[]|\(?[bu]?["'])/y;
/** Python prints a pair as a tuple. Outside a list, such brackets may be those of SQL's `IN`. */
const TUPLE = /\([bu]?["']/y;
/** Not an address or a phone number, which a log line may put in brackets too. */
const JSON_NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\d.:-])/y;
const FIELD = /\s*(?:["'`}[]|[\w$.-]{1,64} ?[:=])/y;

/** A path takes an object whole, so it gets the token of the object and not of its spelling. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function closeFrame(scan: Scan, end: number): void {
  const { place, start } = scan.frames.pop()!;
  // Inside another that a path takes, it is a part of that one.
  if (place.dataClass === undefined || scan.taken !== start) return;
  scan.taken = undefined;
  const span = spanOf(
    { start, end },
    Rank.Ruled,
    place.dataClass,
    parsed(scan.text.slice(start, end)),
    place.pathName,
  );
  span.escape = JSON.stringify;
  scan.spans.push(span);
}

function readItem(scan: Scan, frame: Frame, from: number): number {
  const at = skipSpace(scan.text, from);
  const key = frame.count++;
  const isPairValue = frame.isFlat ? key % 2 === 1 : key === 1 && scan.frames.at(-2)?.isList;
  const pairName = isPairValue ? frame.name : undefined;
  frame.name = undefined;
  if (endOfMatch(TUPLE, scan.text, at) > 0) {
    const place = scan.place.inText({ key, pairName }, () => undefined);
    return enter(scan, openFrame(scan, at, place));
  }
  const isJson = endOfMatch(JSON_NUMBER, scan.text, at) > 0;
  return readValue(scan, at, { key, pairName }, { setting: 'items', isJson });
}

function enter(scan: Scan, at: number): number {
  const { text } = scan;
  if (scan.frame?.start !== at && (charAt(text, at) === '{' || endOfMatch(LIST, text, at) > 0))
    openFrame(scan, at, scan.place);
  const { frame } = scan;
  if (frame?.start !== at) return at + 1;
  if (frame.place.dataClass !== undefined) scan.taken ??= at;
  if (frame.isList) return readItem(scan, frame, at + 1);
  // A connection string puts a value in braces.
  const isWrapped =
    charAt(text, at - 1) === '=' && isRuled(frame.place) && endOfMatch(FIELD, text, at + 1) < 0;
  return isWrapped
    ? readValue(scan, at + 1, { key: 0 }, { setting: 'items', isJson: false })
    : at + 1;
}

export const brackets: Format = {
  triggers: '{}[]),',
  read(scan, at) {
    const { frame } = scan;
    const char = charAt(scan.text, at);
    if (char === '{' || char === '[') return enter(scan, at);
    if (char === ',') return frame?.isList ? readItem(scan, frame, at + 1) : undefined;
    if (char === ')' && (!frame || charAt(scan.text, frame.start) !== '(')) return undefined;
    if (frame?.isList === (char !== '}')) closeFrame(scan, at + 1);
    return at + 1;
  },
};
