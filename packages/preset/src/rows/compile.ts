// Turns rows into what the search runs.
import type { KeyRule, Phrase, Range } from '@blackbar/search';
import type { KeyShape } from '@blackbar/search/detectors';
import { PARTS } from '../reading/parts.js';
import { next } from '../reading/ranges.js';
import { type Reader, READERS, upTo } from '../reading/readers.js';
import type { ClassOf } from '../standard.js';
import { CHECKS, hasAny, isNested, matches, textOf, type When } from './checks.js';
import type { Check, KeyRow, PlaceRow, VendorRow } from './row.js';

export const listOf = (names: string): string[] => names.split(',').map((name) => name.trim());

const whenOf = (check: Check): When => (typeof check === 'string' ? CHECKS[check] : matches(check));

function all(conditions: readonly When[]): When | undefined {
  if (conditions.length <= 1) return conditions[0];
  return (value, holder, key, context) => {
    for (const condition of conditions) if (!condition(value, holder, key, context)) return false;
    return true;
  };
}

/** The cheapest come first. */
function conditionsOf(row: KeyRow): When[] {
  const { isField, beside, notBeside, sibling, value = [], inText } = row;
  const conditions: When[] = [];
  if (isField) conditions.push((_, holder) => holder !== undefined);
  if (beside) {
    const names = listOf(beside);
    conditions.push((_, holder) => hasAny(holder, names));
  }
  if (sibling) {
    const [names, pattern] = [listOf(sibling[0]), sibling[1]];
    conditions.push(
      (_, holder) =>
        holder !== undefined &&
        names.some((name) => name in holder && pattern.test(textOf(holder[name]))),
    );
  }
  conditions.push(...value.map(whenOf));
  if (notBeside) {
    const names = listOf(notBeside);
    conditions.push((_, holder) => !hasAny(holder, names));
  }
  const more = inText && all(inText.map(whenOf));
  if (more)
    conditions.push(
      (given, holder, name) => holder !== undefined || isNested(given) || more(given, holder, name),
    );
  return conditions;
}

export function keyRulesOf(row: KeyRow, classOf: ClassOf): KeyRule[] {
  const { kind, is, within, beside, isCommon } = row;
  const when = all(conditionsOf(row));
  const dataClass = kind && classOf(kind);
  const isUnsigned = isCommon || is === 'description' || is === 'anywhere';
  const signs = isUnsigned ? [] : beside === undefined ? undefined : listOf(beside);
  return listOf(row.words).map((words) => ({
    words,
    key: row.key,
    dataClass,
    when,
    signs,
    needsObject: Boolean(row.isField ?? row.opens ?? row.sibling ?? beside),
    within,
    opens: row.opens ?? kind,
    parts: row.parts && PARTS[row.parts],
    rank: row.outranks ? 'outranks' : 'yields',
    isFallback: is === 'fallback' || (is === 'prefix' && kind === 'UserContent'),
    isName: is === 'name',
    isPrefix: is === 'prefix',
    isAnywhere: is === 'anywhere',
    isPlain: is === 'plain',
    describes: is === 'description',
  }));
}

/** In every format, one of these stands somewhere between a key and its value. */
const AFTER_KEY = /[:="'`>\n]/;

/** Has the search read the structure of each text that holds such words, wherever in a key they are. */
export function cuesOfKeys(rows: readonly KeyRow[]): Phrase {
  const cues = rows.flatMap(({ is, words }) => (is === 'anywhere' ? listOf(words) : []));
  const pattern = new RegExp(cues.join('|'), 'gi');
  return { cues, find: (text) => AFTER_KEY.test(text.slice(next(text, pattern, 0))) };
}

export const keyShapeOf = ([, prefixes, rest]: VendorRow): KeyShape => ({
  prefixes: prefixes.split(' '),
  rest,
});

const withFlags = ({ source, flags }: RegExp, more: string): RegExp =>
  new RegExp(source, flags + more);

function readerOf({ read, until }: PlaceRow): Reader | undefined {
  const [nested, single] = [read && READERS[read], until && upTo(withFlags(until, 'g'))];
  if (!nested || !single) return nested ?? single;
  return (text, from, values) =>
    (text[from] === '{' || text[from] === '[' ? nested : single)(text, from, values);
}

/** A quoted string or the part of a form is searched alone too, and a pattern may hold only there. */
const MAY_HAVE_PARTS = /["'`\n]/;

export function phraseOf(row: PlaceRow, classOf: ClassOf): Phrase {
  const [dataClass, isFallback] = [classOf(row.kind), row.kind === 'UserContent'];
  const check = all((row.value ?? []).map(whenOf));
  const read = readerOf(row);
  const pattern = withFlags(row.pattern, read ? 'g' : 'dg');
  return {
    cues: row.cues,
    find(text, found) {
      if (row.requires?.test(text) === false) return MAY_HAVE_PARTS.test(text);
      pattern.lastIndex = 0;
      for (let match; (match = pattern.exec(text));) {
        const values: Range[] = [];
        if (read)
          pattern.lastIndex = Math.max(read(text, pattern.lastIndex, values), match.index + 1);
        else {
          const [start, end] = match.indices!.slice(1).find(Boolean)!;
          values.push({ start, end });
        }
        for (const { start, end } of values) {
          if (end > start && check?.(text.slice(start, end), undefined, '') !== false)
            found.push({ start, end, cue: match.index, dataClass, isFallback });
        }
      }
      return MAY_HAVE_PARTS.test(text);
    },
  };
}
