// The fields of a policy that reach what was never wrapped.
import { KINDS } from '@blackbar/preset';
import { keyProblem, templateProblem } from '@blackbar/search';
import {
  checkClass,
  checkFields,
  checkFlag,
  checkPath,
  type Checks,
  ensure,
  listOf,
  oneOf,
  tableOf,
} from './checks.js';
import type { Location } from './policy-error.js';
import type { Policy } from './policy.js';
import { checkId } from './validate-keys.js';
import { keyNameCheck } from './validate-rule.js';

type Pattern = NonNullable<Policy['patterns']>[number];

export function regExpOf({ pattern, ignoreCase }: Pattern): RegExp {
  return new RegExp(pattern, ignoreCase ? 'iu' : 'u');
}

function compiles(pattern: Pattern): boolean {
  try {
    regExpOf(pattern);
    return true;
  } catch {
    // The error would quote the policy's text, which may be a pasted key.
    return false;
  }
}

function keyNameProblem(words: string): string | undefined {
  if (keyProblem(words) === undefined) return undefined;
  return 'A key name is one or more words, such as "api key". For a place in a record, use `paths`.';
}

function checkPattern(value: unknown, at: Location): void {
  checkFields(value, at, 'A pattern', {
    pattern: (source, place) =>
      ensure(
        typeof source === 'string' && source !== '',
        place,
        'This must be a regular expression, in quotes and with no slashes around it.',
      ),
    class: checkClass,
    ignoreCase: checkFlag,
  });
  const given = value as Pattern;
  ensure(
    given.pattern !== undefined && given.class !== undefined,
    at,
    'A pattern needs `pattern` and `class`, as in { "pattern": "EMP-[0-9]{6}", "class": "contoso/staff" }.',
  );
  // These two are valid, and would silently match nothing.
  ensure(
    !/^\/.+\/[dgimsuvy]*$/.test(given.pattern),
    [...at, 'pattern'],
    'Write a regular expression with no slashes around it. To match a slash at its start, write [/].',
  );
  ensure(
    !given.pattern.includes('\b'),
    [...at, 'pattern'],
    'JSON reads \\b as a backspace. For the edge of a word, write the backslash twice.',
  );
  ensure(
    compiles(given),
    [...at, 'pattern'],
    'This is no regular expression that JavaScript takes with the flag u. Escape only its special characters, and write each backslash twice.',
  );
}

export function checkReadyKey({ keys, recommended = {} }: Policy): void {
  const { key, keyId, hash } = recommended;
  ensure(
    (keyId ?? hash) === undefined || key !== undefined,
    ['recommended'],
    'Add `key`: a name under `keys`.',
  );
  if (keyId === undefined) return;
  // An id tells keys apart, so `keyId` must neither be passed over nor name two of them.
  const [first, ...others] = keys![key!]!;
  ensure(
    first!.id === undefined && others.length === 0,
    ['recommended', 'keyId'],
    'This is for a single key with no `id`. Remove it, and give each key its `id` under `keys`.',
  );
}

export function searchChecks(keyNames: readonly string[]): Checks {
  const kinds = Object.fromEntries(KINDS.map((kind) => [kind, checkClass]));
  return {
    recommended: (value, at) =>
      checkFields(value, at, '`recommended`', {
        key: keyNameCheck(keyNames),
        keyId: checkId,
        hash: oneOf(['hmac', 'siphash']),
        classes: (classes, place) => checkFields(classes, place, '`classes`', kinds),
        normalizeByKind: checkFlag,
        strict: checkFlag,
      }),
    keyNames: tableOf(keyNameProblem, checkClass),
    patterns: listOf('patterns', checkPattern),
    templates: tableOf(templateProblem, checkClass),
    searchText: checkFlag,
    exempt: listOf('paths', checkPath),
  };
}
