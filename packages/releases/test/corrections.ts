// The differences from a release that are meant. Any other difference fails.
//
// Where releases disagree, the result that is safe and was there first wins. An entry excuses a
// difference from one release, so the other release still holds today's result in place.
// `when` gets one difference, as compare.ts makes it. Add to docs/upgrading.md what a user would notice.
import {
  agreesWith,
  differsOnlyIn,
  editsOf,
  extraRuns,
  gained,
  hasClassInsideClass,
  hasMarkedToJson,
  isReordered,
  runMoreOften,
} from './conditions.js';
import { differsOnlyInCopies, endedInsideValue } from './copy-conditions.js';
import { DERIVED_PASSWORD } from './generate/records.js';
import {
  countsMore,
  freesPunctuation,
  holdsInEachEdit,
  showsDescription,
  showsNothingNew,
} from './ready-conditions.js';

const messagesOf = (text) =>
  Array.from(text.matchAll(/message"?: ?["']?([^"',]*)/g), ([, shown]) => shown);

const backingFieldOf = (text) => text.match(/_email[^,]*/g)?.join();

const hasOwnRedactor = (d) => d.has('own hash', 'own redactor', 'throwing redactor');

/** Why a getter, a view or a `toJSON` may run more often than in 94ae966, and how many more times. */
const SAFETY_READS = [
  // The field behind a marked getter is found by the getter's value, even where that is not shown.
  { when: (d, name) => name === 'email' && !d.was.includes('email'), most: 2 },
  // An error's message and stack are searched for its marked values.
  { when: (d, name) => name === 'email' && d.has('marked error'), most: 6 },
  // An object in a `toJSON` result may be a copy of a marked record that stands behind a getter.
  { when: (d, name) => name.startsWith('Thing') && d.has('private field'), most: 4 },
  // A redactor that may show its text gets the contents after a walk of their own.
  { when: (d) => hasOwnRedactor(d) || (d.has('showing redactor') && d.has('view')), most: 2 },
  // pino starts a field again at its first cycle, so that it is written as pino writes it.
  { when: (d) => d.area === 'pino' && d.has('cycle'), most: 2 },
];

const FROM_94AE966 = [
  {
    name: 'different values are not equal',
    why: 'It compared canonical texts, so a set equalled an array, and unseen state did not count.',
    when: (d) =>
      d.was === 'true' &&
      d.has(
        'different values',
        'date and text',
        'set and array',
        'undefined and null',
        'symbol key',
        'private field alone',
      ),
  },
  {
    name: 'a redactor that shows text gets inner values redacted',
    why: 'A mask or a passthrough on an object showed the values of other classes inside it.',
    when: (d) =>
      d.kind !== 'runs' && d.has('showing redactor', 'own redactor') && hasClassInsideClass(d),
  },
  {
    name: 'a redactor with a fixed result never fails',
    why: 'It made a text that the redactor ignores, and failed on a value that has none.',
    when: (d) => differsOnlyIn(d, /\[RedactionFailed\]/, /|\*\*\*|\[gone\]/),
  },
  {
    name: "a marked class's own toJSON and inspect shape its log",
    why: 'It showed marked fields that the class itself leaves out, and dropped the keys that it adds.',
    when: (d) =>
      (hasMarkedToJson(d) && d.kind !== 'runs' && !d.now.includes(DERIVED_PASSWORD)) ||
      (hasMarkedToJson(d) && extraRuns(d, 'toJSON') === 1 && !d.was.includes('toJSON')) ||
      (d.has('marked inspect') &&
        (gained(d, 'Account(') > 0 || (d.has('strict') && gained(d, /Account\d/) < 0))),
  },
  {
    name: "a getter's mark covers the field behind it",
    why: 'It showed the raw value in `_email`, beside the token for `email`.',
    when: (d) =>
      d.has('marked getter') &&
      d.kind !== 'runs' &&
      backingFieldOf(d.was) !== backingFieldOf(d.now),
  },
  {
    name: 'a marked error prints as an error',
    why: 'It printed only the fields, with no message and no stack.',
    when: (d) => d.has('marked error') && gained(d, / at program\.js/) > 0,
  },
  {
    name: "an error's marks hold in its message and in pino's bindings",
    why: 'A marked value showed where the message repeated it, and bindings ignored the marks.',
    when: (d) =>
      d.has('marked error') &&
      (gained(d, /failed for [^"\n]*<CLASSIFIED/) > 0 ||
        (d.area === 'pino' && d.kind === 'line' && d.has('bindings') && d.has('whole argument'))),
  },
  {
    name: 'one call has one limit',
    why: "A classified object's contents and a message's arguments were not counted, so work had no bound.",
    when: (d) =>
      d.has('limits') && (`${d.was}${d.now}`.includes('[Truncated]') || d.has('adding format')),
  },
  {
    name: 'a cycle is written as the library writes it',
    why: 'Protecting a logger changed its output for data with nothing to redact.',
    when: (d) =>
      d.has('cycle') &&
      (d.area === 'pino' ? isReordered(d) : gained(d, '[Circular]') < 0 && d.kind !== 'stringify'),
  },
  {
    name: 'a failure costs only its own value',
    why: 'In winston, a getter that threw took the fields beside it, and strict mode redacted the marker.',
    when: (d) =>
      d.area === 'winston' &&
      d.kind === 'line' &&
      d.has('throwing getter', 'throwing toJSON') &&
      (gained(d, '[RedactionFailed]') > 0 ||
        (gained(d, '[RedactionFailed]') === 0 &&
          d.was.includes('[RedactionFailed]') &&
          gained(d, '{') > 0)),
  },
  {
    name: "an error's fields keep their order in pino",
    why: 'It moved a field called `name` to the front, where pino does not.',
    when: (d) =>
      d.area === 'pino' && d.has('error') && d.was.includes('{"name":') && isReordered(d),
  },
  {
    name: 'zod runs no transform on an object with unknown keys',
    why: 'The transform got no container, and threw out of `safeParse`.',
    when: (d) =>
      d.has('later transform') &&
      d.was.startsWith('throws') &&
      (d.now.includes('unrecognized_keys') || (d.kind === 'encode' && d.now === 'throws ZodError')),
  },
  {
    name: 'redact gives an account',
    why: 'It did not say what it had redacted, so a policy that matched nothing went unnoticed.',
    when: (d) => d.kind === 'account' && d.was === 'text: ',
  },
  {
    name: "a redacted error message's copies follow it",
    why: "The message showed wherever it was repeated, as in a logger's own `msg`, beside its token.",
    when: (d) =>
      d.kind !== 'runs' &&
      d.has('paths') &&
      d.has('error', 'marked error') &&
      agreesWith(d, '95b716b') &&
      editsOf(d).every(([, fresh]) => messagesOf(d.was).includes(fresh)),
  },
  {
    name: "a container as an error's name gets its result in Sentry",
    why: 'It was sent as a placeholder, as if there were no engine.',
    when: (d) =>
      d.area === 'sentry' &&
      agreesWith(d, '95b716b') &&
      differsOnlyIn(d, /"type": "<CLASSIFIED:[^"]*"/, /"type": "[^"]*"/),
  },
  {
    name: 'what OpenTelemetry would drop stays dropped',
    why: 'Redaction made text of a date or a URL, which the SDK then sent. A token is still personal data.',
    when: (d) =>
      d.area === 'opentelemetry' &&
      d.has('paths', 'strict') &&
      d.has('date', 'url', 'regexp', 'boxed', 'web type', 'bytes', 'symbol', 'function') &&
      agreesWith(d, '95b716b') &&
      editsOf(d).every(([, fresh]) => /^(?:Dropped|[{},])*$/.test(fresh)),
  },
  {
    name: 'code that is run to keep a marked value from showing',
    why: 'It did not look for marked values behind getters, in messages, or under a redactor of the user.',
    when: (d) =>
      d.kind === 'runs' &&
      runMoreOften(d).length > 0 &&
      runMoreOften(d).every(
        (name) =>
          (name === 'toJSON' &&
            hasMarkedToJson(d) &&
            !d.was.includes(name) &&
            extraRuns(d, name) === 1) ||
          SAFETY_READS.some(({ when, most }) => when(d, name) && extraRuns(d, name) <= most),
      ),
  },
  {
    name: 'code that is run less often',
    why: 'It ran getters and `toJSON` methods whose results it did not use.',
    when: (d) => extraRuns(d) === 0,
  },
];

const OWN_TOKEN = /[\da-f]{64}/;
const STACK_TOKEN = /stack"?: ?["']?[\da-f]{64}/;
const MASKED = /\*{20,}/;
const RENAMED = /contact"?: ?[^,}]*/;
const hasFirstToken = (d) => d.on('94ae966')?.includes(d.now.match(/contact"?: ?([^,}]*)/)[1]);
const URL_FIELD = /url\\?"?: ?[^,}]*/;

const FROM_95B716B = [
  {
    name: 'toJSON and inspect run on a redacted view',
    why: 'What a `toJSON` derived from a marked field, such as a URL with the password in it, showed.',
    when: (d) =>
      (d.has('marked toJSON that derives') &&
        !d.now.includes(DERIVED_PASSWORD) &&
        (differsOnlyIn(d, URL_FIELD, URL_FIELD) || differsOnlyIn(d, MASKED, MASKED))) ||
      (d.has('marked toJSON that renames') &&
        differsOnlyIn(d, RENAMED, RENAMED) &&
        (hasFirstToken(d) || /contact"?: ?(?:""|''|,)/.test(d.was))) ||
      (d.has('marked inspect') && gained(d, ', <CLASSIFIED:blackbar/secret>)') > 0),
  },
  {
    name: "a user's own hash covers the whole object",
    why: 'It hashed placeholders for inner values, so tokens changed and two people shared one.',
    when: (d) =>
      d.has('own hash') &&
      (d.kind === 'runs'
        ? hasClassInsideClass(d) && extraRuns(d) === 1
        : (hasClassInsideClass(d) && differsOnlyIn(d, OWN_TOKEN, OWN_TOKEN)) ||
          (hasClassInsideClass(d) &&
            agreesWith(d, '94ae966') &&
            differsOnlyIn(d, OWN_TOKEN, /[\da-f]{64}|\[RedactionFailed\]/))),
  },
  {
    name: "a user's own hash gives no token for an object that is cut",
    why: 'It hashed a text with [Truncated] in it, which is the same for many people.',
    when: (d) =>
      d.has('own hash') &&
      d.has('limits') &&
      differsOnlyIn(d, OWN_TOKEN, /\[Truncated\]/) &&
      editsOf(d).every(([, fresh]) => !OWN_TOKEN.test(fresh)),
  },
  {
    name: "a user's own hash covers the stack as it is",
    why: "It hashed a stack that was rebuilt around the message's result, so the token changed.",
    when: (d) =>
      d.has('own hash') &&
      d.has('paths') &&
      agreesWith(d, '94ae966') &&
      differsOnlyIn(d, STACK_TOKEN, STACK_TOKEN),
  },
  {
    name: 'an invalid date is null',
    why: 'Under a path or a search it came out as NaN, which is no JSON.',
    when: (d) => d.has('date') && differsOnlyIn(d, /NaN/, /null|Invalid Date/),
  },
  {
    name: "a stack in Sentry keeps its error's name",
    why: 'Strict mode rebuilt it a second time, when the error had become plain data.',
    when: (d) =>
      d.area === 'sentry' &&
      d.has('strict') &&
      differsOnlyIn(d, /"stack": "Error/, /"stack": "(?:\w+Error|Account\d+|Sub\d+)/),
  },
  {
    name: 'a record whose own inspect cannot be shown prints as usual',
    why: 'Under `@redacted()` it printed `{}`, with no name and none of the fields that may show.',
    when: (d) =>
      d.has('marked inspect') &&
      (d.kind === 'runs'
        ? d.has('marked getter') && d.was === '' && d.now === '{"email":1}'
        : gained(d, /Account\d|Sub\d/) > 0 && gained(d, 'Account(') === 0 && d.was.includes('{}')),
  },
  {
    name: 'equal value objects are equal',
    why: 'A private field, an undefined field or a comment in a class made them differ.',
    when: (d) =>
      d.area === 'equality' &&
      d.was === 'false' &&
      d.now === 'true' &&
      d.on('94ae966') === 'true' &&
      !d.has('different values'),
  },
  {
    name: 'zod runs no refinement on a value that failed',
    why: 'The refinement could throw out of `safeParse`, with the input in its error.',
    when: (d) =>
      d.area === 'zod' &&
      (d.now === d.on('94ae966') || (d.has('later transform') && gained(d, 'invalid_union') === 1)),
  },
  {
    name: "a customer's text changes nothing else",
    why: 'A password of common words was hidden wherever those words stood, and one that equalled an address took its token away.',
    when: (d) => d.has('searches') && !d.has('unrepeated values') && differsOnlyInCopies(d),
  },
  {
    name: "a find in a template's value ends with that value",
    why: 'An open quote or a key such as `cookie:` in a value took the rest of the message with it.',
    when: (d) => d.kind === 'format' && d.has('searches') && endedInsideValue(d),
  },
  {
    name: 'a field that spends the limit on values leaves the later fields',
    why: 'One large field cost a record all the fields after it.',
    when: (d) =>
      d.has('limit on values') &&
      d.kind !== 'runs' &&
      d.was.includes('[Truncated]') &&
      gained(d, ':') > 0,
  },
  {
    name: 'each getter runs once for a line',
    why: 'It ran getters and `toJSON` methods again, to patch a copy or to write the line.',
    when: (d) => extraRuns(d) === 0,
  },
  {
    name: 'redact reports no cut that its output lacks',
    why: 'Under a redactor that shows text it could count more than it wrote, and told of a [Truncated] that was not there.',
    when(d) {
      if (d.area !== 'redact' || !d.has('showing redactor')) return false;
      const [code, output] = [d.beside('exit code'), d.beside('stdout')];
      const isWhole = output.was === output.now && !output.now.includes('[Truncated]');
      return isWhole && code.was === '1' && code.now === '0';
    },
  },
  {
    name: 'a live redact warns at once',
    why: 'It told of a withheld line only when its input ended, which a live stream never does.',
    when: (d) => d.kind === 'warns at once' && d.now === 'true',
  },
  {
    name: "a container's refusal names its data class",
    why: 'Where a bundler has shortened the name of its type, the error did not say which value it meant.',
    when: (d) =>
      d.area === 'docs' &&
      d.was.includes('cannot become text or JSON') &&
      d.now.replace(/ Its data class is \w+\/\w+\./g, '') === d.was,
  },
  {
    name: 'the ready set-up finds more, and phone numbers with no digits share no token',
    why: 'It left names, ids and secrets that a neighbour or a known place gives away.',
    when: (d) => holdsInEachEdit(d) || countsMore(d),
  },
  {
    name: 'a value that only strict mode took gets the result of its own kind',
    why: 'A name beside an address was not known for a name, so it lacked the token that it has elsewhere.',
    when: (d) => d.has('strict') && holdsInEachEdit(d, showsNothingNew),
  },
  {
    name: 'a class stops at a child that only describes, and a weak word needs proof',
    why: "It hid a token's type and expiry, a coin's symbol and the number of a Windows session.",
    when: (d) => holdsInEachEdit(d, showsDescription),
  },
  {
    name: 'the punctuation after a URL is no part of its last value',
    why: 'With a comma or a colon in it, a value did not get the token that it has elsewhere.',
    when: (d) => holdsInEachEdit(d, freesPunctuation),
  },
  {
    name: 'a name that is found inside a revealed object shows as one',
    why: 'It was unclassified text there, which `reveal` withholds.',
    when: (d) =>
      d.has('ready set-up') &&
      differsOnlyIn(d, /\[RedactionFailed\]/, /<standard\/person_name:[^>]*>/),
  },
];

export const CORRECTIONS = [
  ...FROM_94AE966.map((correction) => ({ ...correction, release: '94ae966' })),
  ...FROM_95B716B.map((correction) => ({ ...correction, release: '95b716b' })),
];
