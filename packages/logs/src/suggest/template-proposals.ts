// The templates that might reach a value: a hole in its place, with more or fewer of the words around it.
import { type Range, templateProblem } from '@blackbar/search';
import type { Proposal } from './rule.js';
import { isCommonWord, WORD, type Wording, wordsIn } from './wording.js';

/** A line, with `HOLE` for each other listed value and `STOP` for each value that a rule takes already. */
export interface Surroundings {
  readonly before: string;
  readonly after: string;
}

export const HOLE = '\0';
export const STOP = '\x01';

const MAX_BEFORE = 6;
const MAX_AFTER = 3;
const CONTEXT = 160;
/** A template needs a word besides these, or it would fit the next release's messages too. */
const FILLER =
  /^(?:.|an|and|are|as|at|be|but|by|for|from|has|in|into|is|it|not|of|on|or|the|to|via|was|with)$/i;
/** Another format has its level elsewhere. */
const LEVEL = /\b(?:TRACE|DEBUG|INFO|WARN|WARNING|ERROR)\b/g;
/** In a route, one letter will do. */
const SEGMENT = /\/\p{L}+\/\{\}/u;
const TOKEN = new RegExp(`\\$\\d{1,2}\\b|%[\\dA-F]{2}|${WORD.source}|\\{\\}|[^]`, 'gu');

const ownWordsIn = (template: string): string[] => wordsIn(template.replace(LEVEL, ''));

const isWord = (token: string): boolean => /^[\p{L}\p{N}]/u.test(token);

/** The tokens up to the first that a rule may not hold. A line break stands for the line's edge. */
function usable(tokens: readonly string[], wording: Wording): string[] {
  // The name of an element is the program's.
  const isLabel = (at: number): boolean =>
    [at - 1, at + 1].some((side) => tokens[side] === '>') && /^\D+$/.test(tokens[at]!);
  const end = tokens.findIndex(
    (token, at) =>
      token === '{}' ||
      (token < ' ' && token !== HOLE && token !== '\t' && token !== '\n') ||
      (isWord(token) && (!wording.allowsWord(token) || (!isLabel(at) && wording.mayBeData(token)))),
  );
  return tokens.slice(0, end < 0 ? undefined : end);
}

/** How many tokens to take, going away from the hole: none, a sign or two, or up to the end of a word. */
function lengthsOf(tokens: readonly string[], maxWords: number): number[] {
  const ends = tokens.flatMap((token, at) => (isWord(token) || token === '\n' ? at + 1 : []));
  const signs = [1, 2].filter((length) => length <= Math.min((ends[0] ?? 3) - 1, tokens.length));
  const hasEdge = tokens.at(-1) === '\n' && ends.length <= maxWords;
  return [
    ...new Set([0, ...signs, ...ends.slice(0, maxWords), ...(hasEdge ? [tokens.length] : [])]),
  ];
}

function costOf(template: string): number {
  const words = ownWordsIn(template);
  const count = (pattern: RegExp): number => template.match(pattern)?.length ?? 0;
  const isLopsided =
    count(/'/g) % 2 === 1 || count(/"/g) % 2 === 1 || count(/[()[\]<>]/g) % 2 === 1;
  return (
    4 +
    // Two words tell a message from others, and each further one may vary.
    Math.abs(words.length - 2) +
    words.filter((word) => !isCommonWord(word)).length / 2 +
    3 * (count(/\{\}/g) - 1) +
    Number(isLopsided) +
    // What comes after a value varies more than what leads up to it.
    2 * Number(ownWordsIn(template.slice(0, template.indexOf('{}'))).length === 0) +
    Number(SEGMENT.test(template) && !template.endsWith('{}')) * 1.5 +
    count(LEVEL) +
    (count(/\n/g) + count(/^ | $/g)) / 2 +
    template.length / 1000
  );
}

export function* templateProposals(
  { before, after }: Surroundings,
  wording: Wording,
): Generator<Proposal> {
  const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];
  // The outermost token of a longer context may be half a word.
  const left = tokensOf(`\n${before}`.slice(-CONTEXT)).slice(before.length < CONTEXT ? 0 : 1);
  const right = tokensOf(`${after}\n`.slice(0, CONTEXT)).slice(
    0,
    after.length < CONTEXT ? undefined : -1,
  );
  const [lefts, rights] = [usable(left.reverse(), wording), usable(right, wording)];
  const isQuoted = lefts[0] === rights[0] && /^["'`]$/.test(lefts[0] ?? '');
  for (const leftLength of lengthsOf(lefts, MAX_BEFORE)) {
    // A path's segment is named with its slash.
    const slash = Number(lefts[leftLength] === '/' && leftLength > 0);
    const start = lefts
      .slice(0, leftLength + slash)
      .reverse()
      .join('');
    for (const rightLength of lengthsOf(rights, MAX_AFTER)) {
      // The next customer's value may have more words, so it needs both of its quotes.
      if (isQuoted && leftLength * rightLength === 0) continue;
      const text = [start, HOLE, ...rights.slice(0, rightLength)].join('').replaceAll(HOLE, '{}');
      const isVague = ownWordsIn(text).every((word) => FILLER.test(word)) && !SEGMENT.test(text);
      if (isVague || templateProblem(text)) continue;
      yield { field: 'templates', text, cost: costOf(text) };
    }
  }
}

/** What a hole might take for a value: its word, its run of words with the values beside it, or all up to a space. */
export function holesFor(text: string, value: Range, all: readonly Range[]): Range[] {
  const widened = ({ start, end }: Range, part: RegExp): Range => {
    let [from, to] = [start, end];
    while (start - from < CONTEXT && part.test(text.charAt(from - 1))) from--;
    while (to - end < CONTEXT && part.test(text.charAt(to))) to++;
    return { start: from, end: to };
  };
  const touches = (a?: Range, b?: Range): boolean =>
    !!a && !!b && text.slice(a.end, b.start) === ' ';
  let [first, last] = [all.indexOf(value), all.indexOf(value)];
  while (touches(all[first - 1], all[first])) first--;
  while (touches(all[last], all[last + 1])) last++;
  const run = { start: all[first]!.start, end: all[last]!.end };
  const holes = [
    widened(value, /[\p{L}\p{N}]/u),
    widened(run, /[\p{L}\p{N}]/u),
    widened(run, /[\w$%+=.@-]/),
  ];
  return [...new Map(holes.map((hole) => [`${hole.start},${hole.end}`, hole])).values()];
}
