import { checkFields, ensure, listOf, matching, tableOf } from './checks.js';
import type { PolicyKey } from './policy.js';
import type { Location } from './policy-error.js';

/** Too short for a key, which would otherwise be written before every token. */
const SHORT_NAME = /^[\w.-]{1,32}$/;
const SHORT_NAME_RULE = '1 to 32 letters, digits, _, . or -';
const DATE =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-](?:[01]\d|2[0-3]):?[0-5]\d)$/;

/** When a key comes into force, in milliseconds. */
export function startOf(key: PolicyKey): number {
  if (key.from === undefined) return -Infinity;
  // Only this form is read alike by every runtime.
  return Date.parse(key.from.replace(' ', 'T').replace(/([+-]\d\d)(\d\d)$/, '$1:$2'));
}

function checkDate(value: unknown, at: Location): void {
  const example = 'such as 2027-01-01T00:00:00Z';
  ensure(typeof value === 'string', at, `This must be a date in quotes, ${example}.`);
  ensure(
    !/^\d{4}-\d\d-\d\d(?:[T ][\d:.]+)?$/.test(value),
    at,
    `This date has no zone, so each machine could read it differently. Give a time and a zone, ${example}.`,
  );
  ensure(DATE.test(value), at, `This must be a date with a time and a zone, ${example}.`);
  // `Date` takes 30 February for a day in March.
  const day = value.slice(0, 10);
  ensure(new Date(day).toJSON()?.startsWith(day), at, 'This month has no such day.');
}

export function checkId(value: unknown, at: Location): void {
  ensure(
    typeof value === 'string'
      ? SHORT_NAME.test(value)
      : Number.isSafeInteger(value) && (value as number) >= 0,
    at,
    `An id is written before each token. It must be a whole number, or ${SHORT_NAME_RULE}.`,
  );
}

function checkKey(value: unknown, at: Location): void {
  ensure(
    typeof value !== 'string',
    at,
    'A policy never holds a key. Say where it is, as in { "id": "1", "env": "LOG_KEY" }.',
  );
  checkFields(value, at, 'A key', {
    id: checkId,
    env: matching(
      /^[A-Za-z_]\w*$/,
      'This must be the name of an environment variable, such as LOG_KEY, and never the key itself.',
    ),
    file: matching(/^[^]+$/, 'This must be the path of a file that holds the key.'),
    devFile: matching(
      /^[^]+$/,
      'This must be the path of a file that holds a key for development.',
    ),
    from: checkDate,
  });
  const { env, file, devFile } = value as PolicyKey;
  ensure(
    devFile === undefined || env !== undefined,
    at,
    '`devFile` stands in for a variable. Add `env`.',
  );
  ensure(
    (env === undefined) !== (file === undefined),
    at,
    'A key needs either `env` or `file`, and not both.',
  );
}

function checkRing(value: unknown, at: Location): void {
  listOf('places where keys are', checkKey)(value, at);
  const keys = value as PolicyKey[];
  ensure(keys.length > 0, at, 'This list is empty. Add a key, as in { "env": "LOG_KEY" }.');

  const ids = new Set<string>();
  const starts = new Set<number>();
  for (const [index, key] of keys.entries()) {
    if (key.id !== undefined) {
      const id = String(key.id);
      ensure(!ids.has(id), [...at, index, 'id'], 'An earlier key has this id. Give each its own.');
      ids.add(id);
    }
    ensure(
      !starts.has(startOf(key)),
      [...at, index, 'from'],
      key.from === undefined
        ? 'Only one key can do without `from`. Say when this one comes into force.'
        : 'An earlier key comes into force at the same moment. Give each its own `from`.',
    );
    starts.add(startOf(key));
  }
}

export function checkKeys(value: unknown, at: Location): void {
  const nameProblem = (name: string): string | undefined =>
    SHORT_NAME.test(name) ? undefined : `The name of a list of keys is ${SHORT_NAME_RULE}.`;
  tableOf(nameProblem, checkRing)(value, at);
}
