// The last resort, for a line that a chain of formats printed from a copy of its own making.
import { isContainer, isObject, isPlaceholder, placeholderOf, tryRead } from '@blackbar/classify';
import { literal } from '@blackbar/search';
import type { Change } from './added.js';

/** By the text of each raw leaf, what stands for it. */
function swapsOf(changes: readonly Change[]): Map<string, string> {
  const swaps = new Map<string, string>();
  const seen = new Set<unknown>();
  const pairs = changes.map(({ raw, shown }) => [raw, shown]);
  for (const [raw, shown] of pairs) {
    if (Object.is(raw, shown) || raw === null || raw === undefined || typeof raw === 'boolean')
      continue;
    if (!isObject(raw) || isContainer(raw)) {
      const text = isContainer(raw) ? placeholderOf(raw.dataClass) : String(raw);
      // Two containers of one class print alike, so neither can be given its token.
      swaps.set(text, isPlaceholder(text) && swaps.has(text) ? text : String(shown ?? ''));
    } else if (!seen.has(raw)) {
      seen.add(raw);
      const keys = [...Object.keys(raw), ...(raw instanceof Error ? ['message'] : [])];
      for (const key of keys)
        pairs.push([tryRead(raw, key), isObject(shown) ? tryRead(shown, key) : shown]);
    }
  }
  swaps.delete('');
  return swaps;
}

/** As JSON, `util.inspect` and a URL write a text. */
function spellingsOf(text: string): string[] {
  const json = JSON.stringify(text).slice(1, -1);
  const inspected = json.replaceAll('\\"', '"');
  const whole = text.replace(/\p{Surrogate}/gu, '\ufffd');
  return [json, inspected, inspected.replaceAll("'", "\\'"), encodeURIComponent(whole)];
}

/** A shorter value could be a part of another word. */
const DISTINCT_LENGTH = 8;
/** The start of a word, which may follow a colour code or an escape. */
const WORD_START = String.raw`(?<=^|\W|\x1b\[[\d;]{0,16}m|\\[nrt])`;

/** Not the search for copies, which passes over short values and those that a format has joined to a code. */
function swapper(swaps: Map<string, string>): (text: string) => string {
  for (const [raw, shown] of [...swaps])
    for (const spelling of spellingsOf(raw)) swaps.set(spelling, shown);
  const texts = [...swaps.keys()].sort((a, b) => b.length - a.length);
  const choices = texts.map((raw) => {
    if (raw.length >= DISTINCT_LENGTH) return literal(raw);
    return (/^\w/.test(raw) ? WORD_START : '') + literal(raw) + (/\w$/.test(raw) ? '\\b' : '');
  });
  const pattern = new RegExp(choices.join('|') || '(?!)', 'g');
  return (text) => text.replace(pattern, (raw) => swaps.get(raw)!);
}

/** `line`, with what stands for each changed field in place of its raw value. JSON stays JSON. */
export function repaired(line: string, changes: readonly Change[]): string {
  let data: unknown;
  try {
    data = JSON.parse(line);
  } catch {
    return swapper(swapsOf(changes))(line);
  }
  const own = changes.filter(({ key }) => isObject(data) && Object.hasOwn(data, key));
  const swap = swapper(swapsOf(changes.filter((change) => !own.includes(change))));
  return JSON.stringify(data, function (this: unknown, key, value: unknown) {
    const change = this === data ? own.find((each) => each.key === key) : undefined;
    if (change !== undefined) return change.shown;
    if (typeof value !== 'string' && typeof value !== 'number') return value;
    const text = swap(String(value));
    return text === String(value) ? value : text;
  });
}
