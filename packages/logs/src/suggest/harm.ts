// Judges what a rule takes besides the listed values.
import { isDistinctive } from '@blackbar/search';
import { wordsOf } from '../names.js';
import type { ValueSearch } from '../values/value-search.js';
import type { Change } from './bench.js';
import { classByShape } from './kinds.js';
import type { Rule } from './rule.js';
import { newTakes } from './trial.js';
import { isCommonWord, wordsIn } from './wording.js';

export interface Harm {
  /** The lines that lose something, though they have no listed value and nothing else to redact. */
  readonly lines: number;
  /** The harmless values that the other lines lose. */
  readonly bystanders: number;
  /** The values that seem to be other customers'. Taking those is the point of a rule. */
  readonly others: ReadonlySet<string>;
}

const URL_OR_PATH = /^(?:[a-z]+:\/\/|\/[\w.~@-]*[/?]|[A-Z]{3,7} \/)/;
/** Keys whose whole text is a person's own. */
const PROSE =
  /^(?:note|comment|bio|subject|search|q|term|feedback|review|answer|question|address)s?$/;
/** With more words than these beside a value, a text is a message. */
const MAX_SURPLUS = 2;
const MESSAGE_WORDS = 8;
const NAME_PART = /^\p{Lu}(?:\.?|[\p{L}'-]*\p{Ll})$/u;

function remembering<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => known.get(text) ?? known.set(text, compute(text)).get(text)!;
}

function withoutValues(text: string, search: ValueSearch): string {
  return search
    .stretchesIn(text)
    .reduceRight((rest, { start, end }) => `${rest.slice(0, start)} ${rest.slice(end)}`, text);
}

/** The same for two lines that one statement wrote about two customers. */
const kindOfLine = (line: string, search: ValueSearch): string =>
  [...new Set(wordsIn(withoutValues(line, search)))]
    .filter((word) => /^\D+$/.test(word) && isCommonWord(word))
    .join();

/** `Aa-9` for `Order-1234`. */
const patternOf = (text: string): string =>
  text
    .replace(/\p{Ll}+/gu, 'a')
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/\d+/g, '9');

function isWholeText(text: string, { field, text: name }: Rule, search: ValueSearch): boolean {
  const rest = withoutValues(text, search);
  if (URL_OR_PATH.test(text) && rest.includes('/')) return true;
  if (field !== 'templates' && PROSE.test(wordsOf(name).at(-1) ?? '')) return false;
  const words = rest.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word));
  if (rest === text) return words.length > MESSAGE_WORDS;
  // A hole that starts too early takes the request's id with it. The rest of a name may go.
  const isOverlong =
    field === 'templates' && /\s/.test(text) && !words.every((word) => NAME_PART.test(word));
  return isOverlong || words.length > MAX_SURPLUS;
}

/** Whether a rule takes a whole message or URL, or takes only a part of a value and so leaves the rest unnoticed. */
export function isUnfit(rule: Rule, changes: readonly Change[], search: ValueSearch): boolean {
  return changes.some(({ before, after }) => {
    const takes = newTakes(before, after);
    if (takes.some(({ text }) => isWholeText(text, rule, search))) return true;
    const whole = new Set(takes.flatMap(({ text }) => search.find(text).map(({ value }) => value)));
    return [...before.left].some(
      ([value, count]) => (after.left.get(value) ?? 0) < count && !whole.has(value),
    );
  });
}

/**
 * A staging log has customers who are not listed. A value is taken for one of theirs if it is no common word, looks
 * like the listed ones that the rule takes, and stands in the same kind of line or under the same key.
 */
export function harmOf(
  rule: Rule,
  changes: readonly Change[],
  search: ValueSearch,
  known: ReadonlySet<string>,
): Harm {
  // A long line may have thousands of takes.
  const kindOf = remembering((line) => kindOfLine(line, search));
  const holdsListed = remembering((text) => search.find(text).length > 0);
  const takes = changes.flatMap(({ sample, before, after }) => {
    const [raw, shown] = [sample.text.split('\n'), after.shown.split('\n')];
    const redacted = new Set(before.takes.map(({ line }) => line));
    return newTakes(before, after).map(({ text, line }) => ({
      text,
      line,
      sample,
      shown: shown[line - 1] ?? '',
      isListed: holdsListed(text),
      isInCleanLine: !redacted.has(line) && !holdsListed(raw[line - 1] ?? ''),
    }));
  });
  const rest = takes.filter(({ isListed, text }) => !isListed && !known.has(text));
  const listed = rest.length === 0 ? [] : takes.filter(({ isListed }) => isListed);
  const marksOf = ({ text, shown }: (typeof takes)[number]): string[] => [
    `${classByShape(text)} ${kindOf(shown)}`,
    ...(rule.field === 'keyNames' ? [patternOf(text)] : []),
  ];
  const marks = new Set(listed.flatMap(marksOf));
  const others = new Set<string>();
  for (const take of rest)
    if (
      !others.has(take.text) &&
      isDistinctive(take.text, 3) &&
      marksOf(take).some((mark) => marks.has(mark))
    )
      others.add(take.text);

  let [lines, bystanders] = [0, 0];
  let last: (typeof takes)[number] | undefined;
  for (const take of rest.filter(({ text }) => !others.has(text))) {
    if (!take.isInCleanLine) bystanders += take.sample.weight;
    else if (take.sample !== last?.sample || take.line !== last.line) lines += take.sample.weight;
    last = take;
  }
  return { lines, bystanders, others };
}
