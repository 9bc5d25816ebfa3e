// What the lines of one kind have in common: their keys, their punctuation, and the clean texts that
// they repeat. It is worked out from one line, and keeps no text of it but what was passed on.
import { isObject } from '@blackbar/classify';
import type { Fields, Place, Rules } from '@blackbar/engine';
import { isPairValue, literal, type RecordMemory, TextSearch } from '@blackbar/search';
import { mayBeBase64, mayBeBytes } from '../collectors/encoded.js';
import type { MatchWalk, PlaceNames } from '../match-walk.js';
import { mayBeRows } from '../tables/columns.js';
import { mayHaveParts } from '../text/embedded.js';
import { isNumberKey, type Key } from './editor.js';
import { parsed, WORD } from './parse.js';
import { isCloser, isOpener, JsonTokens, OPEN_BRACE, OPEN_BRACKET, QUOTE } from './tokens.js';

const MAX_MEMBERS = 256;

const STRING = String.raw`([^"\\\0-\x1f]*)`;

/** The first token of a value, or 0 for a word. */
function kindOf(value: unknown): number {
  if (isObject(value)) return Array.isArray(value) ? OPEN_BRACKET : OPEN_BRACE;
  return typeof value === 'string' ? QUOTE : 0;
}

/** A string, a number or a literal. */
export interface Leaf extends PlaceNames {
  readonly key: Key;
  readonly members?: undefined;
  /** Captures its source, less any quotes. It captures nothing for the usual text. */
  readonly group: number;
  /** How many characters stand between it and the leaf before. */
  readonly gap: number;
  readonly usualLength: number;
  readonly isString: boolean;
  /** Whether a text or a number here is only searched, whatever stands beside it. */
  readonly isQuiet: boolean;
}

/** An object or a list. */
export interface Branch {
  readonly key: Key;
  readonly members: readonly (Leaf | Branch)[];
  /** Its leaves are getters, which read the line at hand. Rules seldom look at a value's neighbours. */
  readonly data: Fields;
  readonly place: Place;
}

export interface Shape {
  /** Matches only valid JSON, in linear time. */
  readonly pattern: RegExp;
  readonly root: Branch;
  /** The keys and the usual texts, which are clean unless the line has a copy in one. */
  readonly fixed: string;
  /** Holds the line at hand, while it is being redacted. */
  readonly line: { match: RegExpExecArray | undefined };
}

/** Apart from `shapeOf`, so that the getter does not keep the first line alive. */
function getterOf(line: Shape['line'], { group, isString }: Leaf, usual: string): () => unknown {
  return () => {
    const source = line.match![group];
    return source === undefined ? usual : isString ? source : JSON.parse(source);
  };
}

/** Whether the search finds nothing in a text, and would look for copies only in the text as it stands. */
function isClean(text: string, place: Place, { finders, signs }: Rules): boolean {
  let isDecoded = false;
  const look = (part: string): void => void (isDecoded ||= !text.includes(part));
  const memory: RecordMemory = {
    isResult: () => false,
    mayHaveCopies: (part) => (look(part), false),
    findCopies: look,
    letThrough: () => void (isDecoded = true),
  };
  try {
    const spans = new TextSearch(finders, signs, memory).spansOf(text, place, Infinity);
    return spans.length === 0 && !isDecoded;
  } catch {
    // The walk has a marker for a search that fails.
    return false;
  }
}

/** The shape of a record that has just been redacted, unless a part of it needs more than a look at each leaf. */
export function shapeOf({ source, walk: { rules, ledger } }: MatchWalk): Shape | undefined {
  const tokens = new JsonTokens(source);
  const line: Shape['line'] = { match: undefined };
  const leaves: [holder: Fields, leaf: Leaf, usual: string][] = [];
  const fixed = new Set<string>();
  let [pattern, copied, count] = ['', 0, 0];

  /** Whether only a copy could be found in a text, and this record had none there. */
  function fix(text: string, place: Place): boolean {
    if (ledger.mayHaveCopies(text) || !isClean(text, place, rules)) return false;
    fixed.add(text);
    return true;
  }

  function leaf(holder: Fields, key: Key, isString: boolean, place: Place, depth: number): Leaf {
    const step = typeof key === 'string' ? place.stepOf(key) : undefined;
    const isQuiet = step?.isQuiet === true;
    const text = isString ? (holder[key] as string) : '';
    const isPlain = isString && isQuiet && !step.undecided && !mayBeBase64(key);
    const isUsual = isPlain && !mayHaveParts(text) && fix(text, step.place);
    const [start, end] = [tokens.start + Number(isString), tokens.end - Number(isString)];
    // The two choices exclude each other, so a line that fails later is not tried both ways.
    const same = literal(source.slice(start, end));
    pattern += literal(source.slice(copied, start));
    pattern += isUsual ? `(?:${same}(?=")|(?!${same}")${STRING})` : isString ? STRING : `(${WORD})`;
    const [group, gap, usualLength] = [leaves.length + 1, start - copied, end - start];
    const made = { key, group, gap, usualLength, isString, isQuiet, depth, byRule: new Map() };
    leaves.push([holder, made, isUsual ? text : '']);
    copied = end;
    return made;
  }

  function branch(data: Fields, name: Key, place: Place, depth: number): Branch | undefined {
    const isList = Array.isArray(data);
    if (place.dataClass || depth >= rules.limits.depth) return undefined;
    if (isList && (mayBeBytes(name) || mayBeRows(name))) return undefined;
    const keys: Key[] = isList ? [...data.keys()] : Object.keys(data);
    const members: (Leaf | Branch)[] = [];
    for (let token; !isCloser((token = tokens.nextMember()));) {
      // With a key that is given twice, or that is an index, the data differs from the text.
      const key = keys[members.length];
      if (key === undefined || ++count > MAX_MEMBERS) return undefined;
      // The editor may rename the first kind of key. The name beside the second is not read from a getter.
      if (isNumberKey(key) || isPairValue(key)) return undefined;
      if (typeof key === 'string') {
        if (tokens.string() !== key) return undefined;
        const isSearched = place.searchesKeys && !place.stepOf(key).isKeyCommon;
        if (isSearched && !fix(key, place.unruled)) return undefined;
        tokens.next();
        token = tokens.next();
      }
      const value = data[key];
      if (kindOf(value) !== (isOpener(token) || token === QUOTE ? token : 0)) return undefined;
      const member = isOpener(token)
        ? branch(value as Fields, key, place.step(key, value, data), depth + 1)
        : leaf(data, key, token === QUOTE, place, depth + 1);
      if (member === undefined) return undefined;
      members.push(member);
    }
    return { key: name, members, data, place };
  }

  tokens.next();
  const root = branch(parsed(source)!, '', rules.root, 0);
  if (root === undefined) return undefined;
  for (const [holder, each, usual] of leaves)
    Object.defineProperty(holder, each.key, { get: getterOf(line, each, usual) });
  const whole = new RegExp(`^${pattern}${literal(source.slice(copied))}$`);
  return { pattern: whole, root, fixed: [...fixed].join('\n'), line };
}
