import type { Rules } from '@blackbar/engine';

/**
 * The keys under which collectors put a record: Docker, journald, the clouds, Elasticsearch, Loki,
 * Splunk, Fluent Bit, OpenTelemetry and a HAR. Paths are in lower case.
 */
const ENVELOPES = [
  ...'log message @message _source jsonpayload textpayload line _raw event record'.split(' '),
  ...'attributes body stringvalue logs.* events.* records.* entries.*'.split(' '),
  ...'resultdescription logentry logmessage text bytesvalue'.split(' '),
  // A cell of a table with no heading.
  '',
  // Loki has pairs of a time and a line, and CloudWatch Insights rows of fields.
  'values.*.*',
  'results.*.*.value',
].map((keys) => keys.split('.'));

const known = new WeakMap<Rules, Rules>();

/** The same rules, with each path that has a class starting at a wrapped record too. */
export function withEnvelopes(rules: Rules): Rules {
  if (!known.has(rules)) known.set(rules, derived(rules));
  return known.get(rules)!;
}

function derived(rules: Rules): Rules {
  return rules.withPaths((paths) =>
    paths.flatMap((path) => {
      if (typeof path.verdict !== 'object' || path.segments[0] === '**') return path;
      const name = path.segments.join('.');
      const wrapped = ENVELOPES.map((keys) => ({
        ...path,
        name,
        segments: ['**', ...keys, ...path.segments],
      }));
      return [...wrapped, path];
    }),
  );
}
