// Differences from a release that are faults, and wait to be mended. They pass, and each run names them.
// Remove an entry with its mend, and this file with the last one.
import { differsOnlyIn, extraRuns, gained, hasMarkedToJson } from './conditions.js';

const STACK_TOKEN = /stack"?: ?["']?[\da-f]{64}/;

export const OPEN_BREAKS = [
  {
    release: '95b716b',
    name: 'the corrections to copies and templates have no narrow condition yet for these results',
    when: (d) =>
      /^(?:scan|redact)$/.test(d.area) ||
      (d.has('searches') && (d.kind === 'format' || d.now.includes('Error: unclassified('))),
  },
  {
    release: '94ae966',
    name: 'a stack under a path has another token from an own hash',
    when: (d) => d.has('own hash') && d.has('paths') && differsOnlyIn(d, STACK_TOKEN, STACK_TOKEN),
  },
  {
    release: '95b716b',
    name: 'safe(value) in a marked field of a class with a toJSON has another token',
    when: (d) => d.kind !== 'runs' && d.has('safe in a record') && hasMarkedToJson(d),
  },
  {
    release: '94ae966',
    name: "a stack that strict mode rebuilds in Sentry loses the error's name",
    when: (d) => d.area === 'sentry' && d.has('strict') && gained(d, '"stack": "Error') > 0,
  },
  {
    release: '94ae966',
    name: 'getters, views and toJSON methods run more often',
    when: (d) =>
      extraRuns(d) > 0 &&
      (d.has('private field', 'marked getter', 'marked view', 'throwing getter', 'cycle') ||
        d.has('own hash', 'own redactor', 'showing redactor', 'throwing redactor') ||
        (d.kind === 'runs' &&
          /^(redactedD|format)/.test(d.label) &&
          d.has('error', 'marked error'))),
  },
  {
    release: '95b716b',
    name: 'the view for toJSON and the test of an own hash add runs',
    when: (d) =>
      d.kind === 'runs' &&
      (hasMarkedToJson(d) ||
        (d.has('marked getter') && d.has('marked inspect')) ||
        d.has('own hash')),
  },
  {
    release: '94ae966',
    name: 'an invalid date displays as NaN, and was null',
    when: (d) => d.has('date') && differsOnlyIn(d, /null/, /NaN/),
  },
  {
    release: '94ae966',
    name: "an own inspect that shows nothing loses the class's name",
    when: (d) =>
      d.has('marked inspect') && gained(d, /Account\d|Sub\d/) < 0 && d.now.includes('{}'),
  },
  {
    release: '94ae966',
    name: 'OpenTelemetry drops a date or a boxed value that had a token',
    when: (d) =>
      d.area === 'opentelemetry' &&
      d.has('paths', 'strict') &&
      d.has('date', 'url', 'regexp', 'boxed', 'web type', 'bytes') &&
      (gained(d, 'Dropped {}') > 0 || gained(d, ': ') < 0),
  },
  {
    release: '94ae966',
    name: 'an own hash gives a token to a value that has no canonical text',
    when: (d) => d.has('own hash') && differsOnlyIn(d, /\[RedactionFailed\]/, /[\da-f]{64}/),
  },
];
