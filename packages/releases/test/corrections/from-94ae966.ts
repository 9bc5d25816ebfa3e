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
} from '../conditions.js';
import { DERIVED_PASSWORD } from '../generate/records.js';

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

export const FROM_94AE966 = [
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
