// The parts from which the tables of key names are put together.
import { type DataClass, isObject } from '@blackbar/classify';
import type { KeyRule } from '@blackbar/search';

export type When = NonNullable<KeyRule['when']>;

/** One rule for each of the comma-separated `names`. */
export function keys(
  names: string,
  dataClass: DataClass | undefined,
  when?: When,
  more?: Omit<KeyRule, 'words' | 'dataClass' | 'when'>,
): KeyRule[] {
  return names.split(',').map((words) => ({ words: words.trim(), dataClass, when, ...more }));
}

/** As `keys`, for names that only the fields beside them give a meaning. In text they need JSON. */
export const fields: typeof keys = (names, dataClass, when, more) =>
  keys(
    names,
    dataClass,
    (value, holder, key) => holder !== undefined && when?.(value, holder, key) !== false,
    more,
  );

/** A text or a number as text, and nothing for any other value. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'bigint' ? String(value) : '';
}

/** Whether the value is an object or a list. One inside a text comes as `undefined`. */
export function isNested(value: unknown): boolean {
  return value === undefined || isObject(value);
}

export function hasAny(holder: unknown, names: readonly string[]): boolean {
  return isObject(holder) && names.some((name) => name in holder);
}

export function matches(pattern: RegExp): When {
  return (value) => pattern.test(textOf(value));
}

export function all(...conditions: When[]): When {
  return (value, holder, key) => {
    for (const condition of conditions) if (!condition(value, holder, key)) return false;
    return true;
  };
}

/** For the key as a whole, where a longer one that ends in its words means something else. */
export function keyIs(pattern: RegExp): When {
  return (_value, _holder, key) => pattern.test(key);
}

/** Narrows a rule inside text, where machines write far more pairs than programs have fields. */
export function inText(condition: When): When {
  return (value, holder, key) =>
    holder !== undefined || isNested(value) || condition(value, holder, key);
}

/** What programs print where there is no value, or where they have hidden it themselves. */
const NO_VALUE =
  /^[<([]?(?:null|nil|none|undefined|unknown|unset|empty|true|false|yes|no|n\/a|not (?:found|set|provided|available|configured)|redacted|filtered|hidden|object|array|\*+|-|\?|\$\d{1,3})[>)\]]?$/i;

/** For a class whose token is made of digits alone, which would be one token for all such words. */
export const isNoBlank: When = (value) => !NO_VALUE.test(textOf(value));

/** Debian names a package as `passwd:amd64`. */
const ARCHITECTURE = /^(?:amd64|arm64|i386)(?: |$)/;

/** What a validator or a job says about a field, under the field's name. It quotes nothing. */
const VERDICT =
  /^(?:required|missing|invalid|expired|denied|granted|sent|failed|(?:[\w"']{1,32} )?(?:is (?:required|invalid|missing|too (?:short|long))|(?:must|should) (?:not )?(?:be|contain|have|match) |can't be blank|has already been taken)[\w -]{0,80}\.?|(?:invalid [a-z]+|too (?:small|big):)[a-z\d :,<>=-]{0,80}\.?)$/i;

/** A verdict of one word has at most eight letters, which spares most values the pattern. */
const isVerdict = (value: unknown): boolean =>
  typeof value === 'string' && (value.length <= 8 || value.includes(' ')) && VERDICT.test(value);

/** What stands for a value in SQL and in code: `:email`, `@p1`, `users.id`, `any($1)`, `await …`. */
function isReference(text: string, key: string): boolean {
  if (/^(?:[:@]p?\d{1,3}$|[a-z]\w*\.id$|(?:any|lower|upper|coalesce)\(|await$)/i.test(text))
    return true;
  // People choose passwords such as `top.secret`.
  const name = /^(?::|(?:@|[a-z]\w*\.)(?!pass|secret|pwd)|excluded\.)([a-z]\w+)$/i.exec(text)?.[1];
  return name !== undefined && key.toLowerCase().endsWith(name.toLowerCase());
}

export const isSet: When = (value, holder, key) => {
  if (Array.isArray(value)) return !value.every(isVerdict);
  if (value === '' || isVerdict(value)) return false;
  if (holder !== undefined) return true;
  const text = textOf(value);
  return !NO_VALUE.test(text) && !ARCHITECTURE.test(text) && !isReference(text, key);
};

/** A count, a handle, an address in memory, or an object as Java and Objective-C print it. */
const HANDLE =
  /^(?:-?\d{1,3}$|0x[\da-f]{1,16}\b|[A-Z][\w$]*(?:\{| \{)|[a-z]\w*(?:\.[\w$]+)+[@{]|<\w+: 0x|\W+$)/;

export const isNoHandle: When = (value, holder, key) =>
  isSet(value, holder, key) && !HANDLE.test(textOf(value));

/** One word, a number, or words joined as in the name of an error. */
const READABLE =
  /^(?:[A-Za-z][a-z]{0,11}|-?\d{1,10}|[A-Z]+\d{0,5}(?:_[A-Z\d]+)+|[a-z]{2,}(?:[-_./][a-z]{2,})+|(?:[A-Z][a-z]{2,})+)$/;

/** Whether a text could have been made at random: it is long enough, and is no word or handle. */
export function isOpaque(text: string, least = 8): boolean {
  return (
    text.length >= least && !/[\s(){}<>]/.test(text) && !READABLE.test(text) && !HANDLE.test(text)
  );
}

export const looksOpaque: When = (value) => isOpaque(textOf(value));
