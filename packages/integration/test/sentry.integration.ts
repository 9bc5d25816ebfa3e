import { findLeaks } from 'blackbar/testing';
import { describe, expect, test } from 'vitest';
import { EMAIL, PASSWORD, token } from './loggers.js';
import { ADDRESS, collect, NAME, PERSONAL, TRACE_ID } from './telemetry/run.js';

const [jane, zelda] = [token(EMAIL), token(NAME)];

const valuesOf = (attributes) =>
  Object.fromEntries(Object.entries(attributes).map(([key, { value }]) => [key, value]));

/** The envelopes' headers, and their items by type. */
function parse(bodies) {
  const sent = { header: [], event: [], transaction: [], span: [], log: [] };
  for (const body of bodies) {
    const [header, ...lines] = body.split('\n').map((line) => JSON.parse(line));
    sent.header.push(header);
    for (let at = 0; at < lines.length; at += 2)
      sent[lines[at].type]?.push(...(lines[at + 1].items ?? [lines[at + 1]]));
  }
  return sent;
}

/** The attributes of each span, in either of Sentry's forms. */
const spansOf = ({ transaction, span }) => [
  ...transaction
    .flatMap(({ contexts, spans }) => [contexts.trace, ...spans])
    .map(({ trace_id, data }) => ({ trace_id, ...data })),
  ...span.map(({ trace_id, attributes }) => ({ trace_id, ...valuesOf(attributes) })),
];

describe.each([
  ['sentry-10', 'static'],
  ['sentry-10', 'stream'],
  ['@sentry/node', 'static'],
  ['@sentry/node', 'stream'],
])('%s, with %s spans', (name, lifecycle) => {
  const run = (mode) =>
    collect('with-sentry.cjs', { MODE: mode, SENTRY_PACKAGE: name, TRACE_LIFECYCLE: lifecycle });

  test('unprotected, the values are sent', async () => {
    const bodies = await run('unprotected');
    const values = [EMAIL, PASSWORD, NAME, ADDRESS];
    expect(values.filter((value) => findLeaks(bodies, [value]).length === 0)).toEqual([]);
  });

  test.each(['plain', 'strict'])('%s', async (mode) => {
    const bodies = await run(mode);
    expect(findLeaks(bodies, PERSONAL)).toEqual([]);
    const sent = parse(bodies);

    const login = sent.event.find(({ transaction }) => transaction === 'POST /login');
    const body = { email: jane, password: '[credential]', locale: 'en-GB' };
    expect(login).toMatchObject({
      release: 'shop@1.2.3',
      request: {
        method: 'POST',
        data: mode === 'strict' ? '[unclassified]' : JSON.stringify(body),
      },
      user: { ip_address: token(ADDRESS) },
      exception: { values: [{ type: 'Error', value: `[credential] is too weak for ${jane}` }] },
    });
    expect(login.breadcrumbs.at(-1).message).toBe('signing in [object Object]');
    expect(login.breadcrumbs.at(-1).data.arguments).toEqual(['signing in', { body: '[Object]' }]);

    const greeting = sent.event.find(({ transaction }) => transaction === 'PUT /people/:name');
    expect(greeting.exception.values.map(({ value }) => value)).toEqual([
      `invalid input syntax for type integer: "${zelda}"`,
      `could not greet ${zelda}`,
    ]);

    const spans = spansOf(sent);
    const request = (path) => spans.find((span) => span['url.path'] === path);
    expect(request(`/users/${jane}`)).toMatchObject({
      trace_id: TRACE_ID,
      'http.route': '/users/:email',
      'http.response.status_code': 503,
    });
    expect(request(`/people/${zelda}`)['http.response.status_code']).toBe(500);
    expect(request('/credit')['url.query']).toContain(`email=${jane}`);
    expect(sent.header.map(({ trace }) => trace?.transaction)).toContain('POST /login');
    expect(sent.log.map(({ body }) => body)).toEqual([`looking up ${jane}`, 'signing in']);
  });
});
