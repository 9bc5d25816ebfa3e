import {
  agreesWith,
  differsOnlyIn,
  editsOf,
  extraRuns,
  gained,
  hasClassInsideClass,
} from '../conditions.js';
import { differsOnlyInCopies, endedInsideValue } from '../copy-conditions.js';
import { DERIVED_PASSWORD } from '../generate/records.js';
import {
  countsMore,
  freesPunctuation,
  holdsInEachEdit,
  showsDescription,
  showsNothingNew,
} from '../ready-conditions.js';

const OWN_TOKEN = /[\da-f]{64}/;
const STACK_TOKEN = /stack"?: ?["']?[\da-f]{64}/;
const MASKED = /\*{20,}/;
const RENAMED = /contact"?: ?[^,}]*/;
const hasFirstToken = (d) => d.on('94ae966')?.includes(d.now.match(/contact"?: ?([^,}]*)/)[1]);
const URL_FIELD = /url\\?"?: ?[^,}]*/;

export const FROM_95B716B = [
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
