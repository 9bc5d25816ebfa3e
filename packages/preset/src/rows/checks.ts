// What a row can ask of a value. Inside loose text there is no `holder`, and an object or a list is `undefined`.
import { builtinOf, isObject } from '@blackbar/classify';
import { isDistinctive, type KeyRule } from '@blackbar/search';
import { hasEmailAt } from '@blackbar/search/detectors';

export type When = NonNullable<KeyRule['when']>;

/** A text or a number as text, and nothing for any other value. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'bigint' ? String(value) : '';
}

export const isNested = (value: unknown): boolean => value === undefined || isObject(value);

export function hasAny(holder: unknown, names: readonly string[]): boolean {
  if (isObject(holder)) for (const name of names) if (name in holder) return true;
  return false;
}

export const matches =
  (pattern: RegExp): When =>
  (value) =>
    pattern.test(textOf(value));
const misses =
  (pattern: RegExp): When =>
  (value) =>
    !pattern.test(textOf(value));

/** What programs print where there is no value, or where they have hidden it themselves. */
const NO_VALUE =
  /^[<([]?(?:null|nil|none|undefined|unknown|unset|empty|true|false|yes|no|n\/a|not (?:found|set|provided|available|configured)|redacted|filtered|hidden|object|array|\*+|-|\?|\$\d{1,3})[>)\]]?$/i;

/** A type in a compiler's message, and Debian's name for a package, as in `passwd:amd64`. */
const NO_DATA = /^(?:(?:string|number|boolean)(?:[;,]|$)|(?:amd64|arm64|i386)(?: |$))/;

/** What a validator or a job says about a field, under the field's name. It quotes nothing. */
const VERDICT =
  /^(?:required|missing|invalid|expired|denied|granted|sent|failed|(?:[\w"']{1,32} )?(?:is (?:required|invalid|missing|too (?:short|long))|(?:must|should) (?:not )?(?:be|contain|have|match) |can't be blank|has already been taken)[\w -]{0,80}\.?|(?:invalid [a-z]+|too (?:small|big):)[a-z\d :,<>=-]{0,80}\.?)$/i;

/** A verdict of one word has at most eight letters, which spares most values the pattern. */
const isVerdict = (value: unknown): boolean =>
  typeof value === 'string' && (value.length <= 8 || value.includes(' ')) && VERDICT.test(value);

/** A permission, a setting or the result of a check, under the name of what it concerns. */
const SETTING = /^(?:read|write|enabled|disabled|always|never|(?:no_|partial_)?match|no_data)$/;

/** A package's version, under a package's name such as `cookie` or `passport-jwt`. */
const VERSION_RANGE = /^[~^]\d+\.\d+\.\d+$/;

/** What stands for a value in SQL and in code: `:email`, `@p1`, `users.id`, `any($1)`, `await …`. */
function isReference(text: string, key: string): boolean {
  if (/^(?:[:@]p?\d{1,3}$|[a-z]\w*\.id$|(?:any|lower|upper|coalesce)\(|await$)/i.test(text))
    return true;
  // People choose passwords such as `top.secret`.
  const name = /^(?::|(?:@|[a-z]\w*\.)(?!pass|secret|pwd)|excluded\.)([a-z]\w+)$/i.exec(text)?.[1];
  return name !== undefined && key.toLowerCase().endsWith(name.toLowerCase());
}

const isDataInText = (text: string, key: string): boolean =>
  !NO_VALUE.test(text) && !NO_DATA.test(text) && !isReference(text, key);

const isSet: When = (value, holder, key) => {
  if (Array.isArray(value)) return !value.every(isVerdict);
  if (value === '' || isVerdict(value)) return false;
  if (holder === undefined) return isDataInText(textOf(value), key);
  if (typeof value !== 'string' || value.length > 13) return true;
  return !VERSION_RANGE.test(value) && !SETTING.test(value);
};

/** A passphrase may read like a verdict. So it is only taken for one in a list of them, or among errors. */
const isGiven: When = (value, holder, key, context) => {
  if (context === 'verdicts' || Array.isArray(value)) return isSet(value, holder, key);
  if (holder !== undefined || value === '') return value !== '';
  const text = textOf(value);
  return isDataInText(text, key) && (text.includes(' ') || !isVerdict(text));
};

/** A count, a handle, an address in memory, a login at an IP address, or an object as Java and Objective-C print it. */
const HANDLE =
  /^(?:-?\d{1,3}$|0x[\da-f]{1,16}\b|[A-Z][\w$]*(?:\{| \{)|[a-z]\w*(?:\.[\w$]+)+(?:@(?!\d{5,6}\b)[\dA-Fa-f]{5,16}(?![\w-])|@\d{1,3}(?:\.\d{1,3}){3}\b|\{)|<\w+: 0x|\W+$)/;

/** An email address with a dot in its name counts too, and so keeps the token that its detector gives. */
const isHandle = (text: string): boolean =>
  HANDLE.test(text) ||
  (/^[a-z]\w*(?:\.[\w$]+)+@/.test(text) && hasEmailAt(text, text.indexOf('@')));

/** One word, a number, or words joined as in the name of an error. */
const READABLE =
  /^(?:[A-Za-z][a-z]{0,11}|-?\d{1,10}|[A-Z]+\d{0,5}(?:_[A-Z\d]+)+|[a-z]{2,}(?:[-_./][a-z]{2,})+|(?:[A-Z][a-z]{2,})+)$/;

/** Whether a text could have been made at random: it is long enough, and is no word or handle. */
function isOpaque(text: string, least = 8): boolean {
  return (
    text.length >= least && !/[\s(){}<>]/.test(text) && !READABLE.test(text) && !isHandle(text)
  );
}

/** With one of these beside it, even a plain word under a weak key is a secret. */
const LOGIN_FIELDS = [
  'user',
  'username',
  'userName',
  'login',
  'email',
  'host',
  'password',
  'token_type',
  'expires_in',
];

/** Those of a coin, and of a parser's token. */
const OTHER_TOKENS_FIELDS = ['symbol', 'decimals', 'loc', 'lexeme'];

/** A coin's symbol or address, a design token, and what a parser or a test calls things. */
function isOtherSense(text: string): boolean {
  if (/^(?:[a-z]?[A-Z]{3,5}|0x[\da-fA-F]{40}|\W+|--[a-z-]+)$/.test(text)) return true;
  if (/secret|pass|token|key/i.test(text)) return false;
  if (/^[a-z]{2,12}(?:\.[a-z]{2,12}){0,4}\.(?:[a-z]{2,12}|\d{1,3})$/.test(text)) return true;
  return /^[A-Za-z]{2,12}$/.test(text) && !isDistinctive(text, 3);
}

const isCount = (value: unknown): boolean => typeof value === 'number';
const hasDigits = (count: number): When => matches(new RegExp(`^(?:\\D*\\d){${count}}`));

const TIME =
  /^(?:\d{1,13}(?:\.\d+)?|\d{1,4} ?[a-z]{1,7}|\d{4}-\d\d-\d\d[\d:. TZ+-]*|\w{3}, \d\d[ -]\w{3}[ -]\d{4} [\d:]{8} (?:GMT|[+-]\d{4}))$/;

/** Chinese, Japanese and Thai have no spaces. */
const SEVERAL_WORDS = /\S\s+\S|[\u0e00-\u0e7f\u3040-\u9fff]{2}/;

const isName = (value: unknown): boolean =>
  /^[\p{Lu}\p{Lo}][\p{L}\p{M} .,'’-]*$/u.test(textOf(value)) &&
  !/(?:Error|Exception)$/.test(textOf(value));

export const CHECKS = {
  /** It is data, and no validator's verdict, placeholder or reference. */
  set: isSet,
  /** As `set`, for a strong key, whose value may look like anything. */
  given: isGiven,
  text: (value) => typeof value === 'string',
  nested: isNested,
  list: (value) => Array.isArray(value),
  'a text or a code': (value) => typeof value === 'string' || /^\d{4,8}$/.test(textOf(value)),
  'no list': (value) => !Array.isArray(value),
  'text or texts': (value) =>
    typeof value === 'string' ||
    (Array.isArray(value) && value.every((item) => typeof item === 'string')),
  'several words': matches(SEVERAL_WORDS),
  'sentences or blocks': (value) => Array.isArray(value) || SEVERAL_WORDS.test(textOf(value)),
  /** A token is made of digits alone, and would be one token for all such words. */
  'no blank': misses(NO_VALUE),
  'no handle': (value) => !isHandle(textOf(value)),
  'no count': (value) =>
    !(isObject(value) && value.constructor === Object
      ? Object.values(value).every(isCount)
      : isCount(value)),
  /** An address has a token of its own, which a wider rule must not take away. */
  'no email': (value) => !/[^\s@]@[\w-]+\.[a-z]/i.test(textOf(value)),
  'no IP address': misses(/^(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{0,4}(?::[\da-f]{0,4}){2,7})$/i),
  /** The shell's `PWD` is a folder. */
  'no folder': misses(/^(?:[/~]|[A-Za-z]:[\\/])/),
  /** A repository's `full_name` is `owner/name`. */
  'no path': misses(/^[\w.:@-]*(?:[/\\][\w.@-]+)+$/),
  'no URL': misses(/^(?:\/[a-z/:_-]*$|\w+:\/\/)/),
  /** The option of `fetch`, and the header of CORS. */
  'no mode': misses(/^(?:include|omit|same-origin|true)$/),
  /** `Failed to send email: 550 5.1.1`, `email: queued` */
  'no reply': misses(/^(?:\d[\d .-]*|queued|pending|sending|delivered|bounced|skipped|verified)$/),
  'no system user': misses(/^(?:0|-\d+|root|system|nobody|daemon|anonymous|postgres|www-data)$/i),
  'of no organisation': (_, holder) =>
    !/^(?:organi[sz]ation|business|company|team|group|bot|app|application|service_?account)$/i.test(
      textOf(holder?.type),
    ),
  /** Programs run under accounts with plain names, such as `app`. */
  'no common word': (value) => isDistinctive(textOf(value), 3),
  /** A usage message names a flag too: `--token is required`, `--password PASSWORD`, `--token [id]`. */
  'no usage': misses(
    /^(?:is|was|must|cannot|requires|required|needs|not|flag|option|argument|string|or|and|to|with|for|in|instead|PASSWORD|TOKEN|SECRET|KEY|\[.*)[.,:]?$/,
  ),
  /** For a weak key: its value or a neighbour must show that it means a secret. */
  proved: (value, holder) =>
    !(isOtherSense(textOf(value)) || hasAny(value, OTHER_TOKENS_FIELDS)) ||
    hasAny(holder, LOGIN_FIELDS),
  opaque: (value) => isOpaque(textOf(value)),
  'opaque, 16 or more': (value) => isOpaque(textOf(value), 16),
  'opaque, 20 or more': (value) => isOpaque(textOf(value), 20),
  'holds an opaque text': (value) =>
    isObject(value) && Object.values(value).some((item) => isOpaque(textOf(item), 16)),
  /** Not a Windows account or servicing session, and not the id of a Twilio resource. */
  "a session's secret": (value) =>
    isOpaque(textOf(value)) &&
    !/^(?:S-1-|\d{1,12}(?:[_.:-]\d{1,12})+[,.]?$|[A-Z]{2}[\da-f]{32}$)/.test(textOf(value)),
  /** Letters and digits, or both cases, that make no words. */
  random: (value) => {
    const text = textOf(value);
    const isWords =
      /^(?:[A-Za-z]?[a-z]+|\d{1,4})(?:[-_.](?:[a-z]+|\d{1,4})|[A-Z][a-z]{2,})*$/.test(text) &&
      /[-_.A-Z]/.test(text);
    return isOpaque(text, 16) && /\d|[a-z][A-Z]/.test(text) && /[A-Za-z]/.test(text) && !isWords;
  },
  '5 digits': hasDigits(5),
  '14 digits': hasDigits(14),
  /** It starts with a capital, as the name of a job or an error may too. */
  "a person's name": isName,
  /** Such a name, a list of them, or one word that no program would be called. */
  'names of people': (value) => {
    const first = textOf(Array.isArray(value) ? value[0] : value);
    return (isName(first) || /^[\p{L} ]+$/u.test(first)) && isDistinctive(first, 3);
  },
  /** A login name or an id, and no address or phone number, which have classes of their own. */
  'a login': matches(/^(?![+\d][\d.:-]{6,}$)[\p{L}\d][\p{L}\d_.|-]{0,63}$/u),
  /** Not that of a socket, a function or a wallet. */
  'a postal address': (value, holder) =>
    hasAny(Array.isArray(value) ? value[0] : value, [
      'street',
      'street1',
      'line',
      'formatted',
      'streetAddress',
      'line1',
      'address1',
      'city',
      'zip',
      'postcode',
      'postalCode',
      'postal_code',
    ]) ||
    (holder !== undefined &&
      /^\d{1,5}[a-z]?,? \p{L}{2}|^\p{L}[\p{L} .'-]{3,60} \d{1,4}[a-z]?(?:,|$)/iu.test(
        textOf(value),
      )),
  /** `lat` is also a latency. */
  'a coordinate': (value, holder) =>
    holder === undefined
      ? /^-?\d{1,3}\.\d{4,}$/.test(textOf(value))
      : hasAny(holder, ['lat']) && hasAny(holder, ['lng', 'lon', 'long']),
  'a time': (value) => (isObject(value) ? builtinOf(value) === 'date' : TIME.test(textOf(value))),
  'no time': misses(/^\d{4}-\d\d-\d\d(?:[T ][\d:. Z+-]+)?$/),
  /** With a prefix that names its type, or a UUID. */
  "a record's id": matches(
    /^(?:[a-z]{2,12}_[A-Za-z\d]{4,}|[A-Z]{2}[\da-f]{32}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/,
  ),
  /** A few plain words, such as a type's or a cookie's name. */
  'a label': (value) =>
    /^[A-Za-z_$/.][\w$ .:/*-]{0,63}$/.test(textOf(value)) &&
    !/\d{3}|\d[A-Za-z]/.test(textOf(value)),
  /** With no query, and no segment that could be a secret. */
  'an endpoint': (value) =>
    /^https?:\/\/[\w.:-]+(?:\/[a-z_.-]{0,20}\d?(?:\.\d)?){0,8}$/.test(textOf(value)),
  'a list of addresses': (value) => Array.isArray(value) || /\bfor=/i.test(textOf(value)),
  /** That of zod or Valibot. */
  'in an issue': (_, holder) => Array.isArray(holder?.path) && hasAny(holder, ['message']),
  'beside a severity': (_, holder) => typeof holder?.severity === 'string',
  'beside a statement': (_, holder) => hasAny(holder, ['sql']),
  /** As a reference to a secret has one, or a cookie. */
  'alone or beside a value': (_, holder) =>
    holder !== undefined && ('value' in holder || Object.keys(holder).length === 1),
} satisfies Record<string, When>;
