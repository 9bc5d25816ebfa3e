// The key names and paths that might reach a value.
import { pathProblem } from '@blackbar/engine';
import { keyProblem, type Range } from '@blackbar/search';
import { wordsOf } from '../names.js';
import type { Leaf } from './leaves.js';
import type { Proposal } from './rule.js';
import type { Wording } from './wording.js';

/** What is under these makes a log worth reading, even if one line has nothing there but a value. */
const NEVER_WHOLE =
  /^(?:msg|message|log|line|text|raw|stack|err|error|reason|url|uri|href|path|pathname|route|referr?er|sql|statement|level|time|timestamp|status)$/;
/** These name something else in each object, so they need the key above them. */
const VAGUE =
  /^(?:name|id|key|value|string value|values|type|data|body|payload|params?|args?|arguments|query|items?|result|title|code|info|meta|context|details?|input|output|to|from|by|for|as|of|at|.)$/;

/** In text: `key=`, `key: '…` or `"key": "…`, a list's `key: [ …`, `<key>…`, and the key of the object around them. */
const PAIR = /([A-Za-z_][\w.-]*)["']?(?:( ?=>? ?|: ?(?=["'\d+]))|: ?)(?:["'][^"'\n]*|[^\s"',&=]*)$/;
const LIST = /([A-Za-z_][\w.-]*)["']?(: ?|=)\[[^[\]{}]*$/;
const ELEMENT = /<(?:\w+:)?([A-Za-z_][\w.-]*)(>)[^<>]*$/;
const OBJECT = /([A-Za-z_][\w.-]*)["']?(?:: ?|=)(?:\w+ )?\{[^{}]*$/;
const CONTEXT = 300;
const MAX_ARGUMENTS = 16;

function* forPath(keys: readonly string[], cost: number, wording: Wording): Generator<Proposal> {
  const path = keys.map((key) => (wording.allows(key) ? key : '*'));
  const at = path.findLastIndex((key) => key !== '*');
  const words = wordsOf(path[at] ?? '');
  if (words.length === 0 || NEVER_WHOLE.test(words.at(-1)!)) return;
  if (!VAGUE.test(words.join(' ')) && keyProblem(path[at]) === undefined)
    yield { field: 'keyNames', text: path[at]!, cost };
  // A collector's keys come first, and a path should not depend on them.
  for (let from = at; from >= 0; from--) {
    const text = path.slice(from).join('.');
    if (path[from] === '*' || pathProblem(text) !== undefined) continue;
    yield { field: 'paths', text, cost: cost + 1 + (at - from) / 10 };
    if (from < at) yield { field: 'paths', text: `**.${text}`, cost: cost + 2 + (at - from) / 10 };
  }
}

export function* keyProposals(
  { text, path, label, index }: Leaf,
  { start }: Range,
  wording: Wording,
): Generator<Proposal> {
  yield* forPath(path, 0, wording);
  // Each of a call's arguments has a meaning of its own.
  for (const { field, text, cost } of index !== undefined && index < MAX_ARGUMENTS
    ? forPath(path, 1, wording)
    : [])
    if (field === 'paths' && text.endsWith('.*'))
      yield { field, text: `${text.slice(0, -1)}${index}`, cost };
  if (label !== undefined && label.length < 64) yield* forPath([label], 0, wording);
  const before = text.slice(Math.max(start - CONTEXT, 0), start);
  const outer = OBJECT.exec(before)?.slice(1) ?? [];
  for (const pair of [PAIR.exec(before), LIST.exec(before), ELEMENT.exec(before)]) {
    // A word and a colon before a bare value are more often a sentence, which a template fits better.
    if (pair) yield* forPath([...outer, pair[1]!], pair[2] ? 0 : 8, wording);
  }
}
