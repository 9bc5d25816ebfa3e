// The texts in a sample, each as a rule would meet it: decoded, and under its keys.
import { isObject } from '@blackbar/classify';
import type { Fields, Rules } from '@blackbar/engine';
import { inBase64, inBytes, mayBeBase64 } from '../collectors/encoded.js';
import { afterPrefix, inDockerRecord } from '../collectors/wrappers.js';
import { placeOf } from '../places.js';
import { rowOf } from '../tables/cells.js';
import { partsOf } from '../text/embedded.js';
import type { Sample } from './samples.js';

export interface Leaf {
  readonly text: string;
  /** The keys above it, with `*` for an index or for a key that may be data. */
  readonly path: readonly string[];
  /** What else may be its key: the name in its pair, or the item before it in a flat list. */
  readonly label?: string | undefined;
  /** Its position, if it is an item of a list. */
  readonly index?: number | undefined;
}

interface Position {
  readonly keys: readonly (string | number)[];
  readonly holders: readonly object[];
  readonly label?: string | undefined;
}

const TOP: Position = { keys: [], holders: [] };
const MAX_DEPTH = 32;

function labelOf(holder: Fields, key: string | number, outer?: string): string | undefined {
  const isValue = typeof key === 'string' && /value$/i.test(key);
  const name =
    typeof key === 'number' ? holder[key - 1] : isValue && (holder.name ?? holder.key ?? outer);
  return typeof name === 'string' ? name : undefined;
}

function* inText(text: string, at: Position, rules: Rules): Generator<Leaf> {
  const { keys, holders, label } = at;
  for (const part of partsOf(text, rules.root, rules)) {
    if (part.data) {
      yield* inData(part.data, at, rules);
      continue;
    }
    const path = keys.length === 0 ? [] : placeOf(keys, holders, rules, '', true).split('.');
    // A report hides the keys under a plural, but the last one is what a rule needs most.
    const last = keys.at(-1);
    if (typeof last === 'string' && path.at(-1) === '*') path[path.length - 1] = last;
    yield { text: part.text, path, label, index: typeof last === 'number' ? last : undefined };
  }
}

function* inData(holder: Fields, at: Position, rules: Rules): Generator<Leaf> {
  if (at.keys.length > MAX_DEPTH) return;
  const holders = [...at.holders, holder];
  for (const [name, value] of Object.entries(holder)) {
    const key = Array.isArray(holder) ? Number(name) : name;
    if (typeof key === 'string') yield { text: key, path: [] };
    const inner = { keys: [...at.keys, key], holders, label: labelOf(holder, key, at.label) };
    const encoded =
      typeof value === 'string' && mayBeBase64(key) ? inBase64(value) : inBytes(holder, key, value);
    if (!encoded && isObject(value)) yield* inData(value, inner, rules);
    else yield* inText(encoded?.text ?? String(value), inner, rules);
  }
}

export function* leavesOf({ text, heading }: Sample, rules: Rules): Generator<Leaf> {
  const lines = text.split('\n').slice(heading ? 1 : 0);
  const cells = heading && rowOf(lines.join('\n'), heading.delimiter).cells;
  if (heading && cells && cells.length >= heading.names.length) {
    const row = heading.names.map((name, at): [string, string] => [name, cells[at]!.value]);
    return yield* inData(Object.fromEntries(row), TOP, rules);
  }
  const own = lines.map((line) => (inDockerRecord(line) ?? afterPrefix(line)).text);
  yield* inText(own.join('\n'), TOP, rules);
}
