import { describe, expect, test } from 'vitest';
import {
  counting,
  Customer,
  email,
  engine,
  Member,
  RAW,
  strict,
  TOKEN,
  withPaths,
} from './fixtures.js';
import { valuesOf } from './sentry.js';
import { CASES } from './sentry-events.js';

const STRICT = 'x(JANE@EXAMPLE.COM)';

export function testItems(Sentry, send) {
  const isTen = Sentry.SDK_VERSION.startsWith('10.');
  const streaming = (beforeSendSpan) => ({
    traceLifecycle: 'stream',
    integrations: [Sentry.spanStreamingIntegration()],
    beforeSendSpan: beforeSendSpan && Sentry.withStreamedSpan(beforeSendSpan),
  });

  describe.each(CASES)('%s', (_, redaction, data, shown) => {
    // Sentry spreads these before the adapter can see them.
    const attributes =
      data instanceof Customer || data instanceof Member ? { email, plan: 'pro' } : data;
    const trace = () =>
      Sentry.startSpan({ name: 'order', op: 'job', attributes }, (root) =>
        Sentry.startSpan({ name: 'pay' }, (span) => {
          span.setAttributes(data).addLink({ context: root.spanContext(), attributes: data });
        }),
      );

    test('in a transaction', async () => {
      const { transaction, text } = await send(redaction, trace);
      expect(transaction).toMatchObject([
        {
          transaction: 'order',
          contexts: { trace: { op: 'job', data: shown } },
          spans: [{ description: 'pay', data: shown, links: [{ attributes: shown }] }],
        },
      ]);
      expect(text).not.toMatch(/jane@|hunter2|CLASSIFIED/);
    });

    test('in streamed spans', async () => {
      const { span, text } = await send(redaction, trace, streaming());
      expect([...span, ...span[0].links].map(valuesOf)).toMatchObject([
        shown,
        { ...shown, 'sentry.op': 'job' },
        shown,
      ]);
      expect(text).not.toMatch(/jane@|hunter2|CLASSIFIED|blackbar\./);
    });

    test('in logs and metrics', async () => {
      const sent = await send(redaction, () => {
        Sentry.setUser(data);
        Sentry.logger.info('hi', { ...attributes, nested: data });
        Sentry.metrics.count('orders', 1, { attributes });
      });
      const expected = { ...shown, 'user.email': shown.email, 'sentry.release': '1' };
      expect([...sent.log, ...sent.trace_metric].map(valuesOf)).toMatchObject([
        { ...expected, nested: JSON.stringify(shown) },
        expected,
      ]);
      expect(sent.log[0].body).toBe('hi');
      expect(sent.text).not.toMatch(/jane@|hunter2|CLASSIFIED|blackbar\./);
    });
  });

  test("a log's values are redacted in its text too", async () => {
    const use = () => {
      Sentry.logger.info(Sentry.logger.fmt`to ${email}, ${RAW}`);
      Sentry.logger.info('to %s, %s', [email, RAW]);
      Sentry.logger.info(email);
      console.debug('to', RAW);
      console.debug({ to: RAW });
    };
    const integrations = [Sentry.consoleLoggingIntegration()];
    const { log, text } = await send(strict(), use, { integrations });
    const both = `to ${TOKEN}, ${STRICT}`;
    expect(log.map(({ body }) => body)).toEqual([
      both,
      both,
      TOKEN,
      `to ${STRICT}`,
      'x({"TO":"JANE@EXAMPLE.COM"})',
    ]);
    expect(valuesOf(log[0])['sentry.message.parameter.0']).toBe(TOKEN);
    expect(text).not.toContain(RAW);
  });

  test("the scope's attributes are redacted, with a unit too", async () => {
    const use = () => {
      Sentry.getIsolationScope().setAttributes({ to: RAW, age: { value: 42, unit: 'year' } });
      Sentry.logger.info('hi');
      Sentry.metrics.count('orders', 1, { attributes: { to: undefined } });
      Sentry.startSpan({ name: 'order' }, () => {});
    };
    const sent = await send(withPaths('to', 'age'), use, streaming());
    for (const { attributes } of [...sent.log, ...sent.span])
      expect(attributes).toMatchObject({
        to: { value: TOKEN },
        age: { value: 'id(42)', type: 'string' },
      });
    expect(valuesOf(sent.trace_metric[0]).age).toBe('id(42)');
    expect(sent.text).not.toContain(RAW);
  });

  // Sentry 11 sends no status message in a transaction.
  test.each(isTen ? ['static', 'stream'] : ['stream'])(
    "a span's status message is an error's: %s",
    async (kind) => {
      const use = () =>
        Sentry.startSpan({ name: 'order' }, (span) => span.setStatus({ code: 2, message: RAW }));
      const { text } = await send(
        withPaths('exception.message'),
        use,
        kind === 'stream' ? streaming() : {},
      );
      expect(text).toContain(TOKEN);
      expect(text).not.toContain(RAW);
    },
  );

  test("the user's hooks run first, and what they drop costs no redaction", async () => {
    const { engine, texts } = counting();
    const add = (item) => (item.level === 'debug' ? null : { ...item, attributes: { by: email } });
    const use = () => {
      Sentry.logger.debug('hi', { to: 'nobody' });
      Sentry.logger.info('hi');
      Sentry.metrics.count('orders');
      Sentry.startSpan({ name: 'order' }, () => {});
    };
    const options = { ...streaming(add), beforeSendLog: add, beforeSendMetric: add };
    const sent = await send(engine, use, options);
    const tokens = [...sent.log, ...sent.trace_metric, ...sent.span].map(
      (item) => valuesOf(item).by,
    );
    expect(tokens).toEqual(['token 1', 'token 2', 'token 3']);
    expect(texts).toEqual([RAW, RAW, RAW]);
  });

  test('a span whose hook fails is still redacted', async () => {
    const use = () => Sentry.startSpan({ name: 'order', attributes: { email, to: RAW } }, () => {});
    // Sentry 10 lets a hook's error out, and sends nothing.
    for (const hook of isTen ? [() => null] : [() => null, () => JSON.parse('')]) {
      const { span } = await send(strict(), use, streaming(hook));
      expect(valuesOf(span[0])).toMatchObject({ email: TOKEN, to: STRICT });
    }
  });

  test.each([['static'], ['stream']])(
    "with nothing classified the output is Sentry's own: %s",
    async (kind) => {
      const use = () => {
        Sentry.setUser({ id: 7, email: 'a' });
        Sentry.setContext('order', {
          when: new Date(0),
          deep: { a: { b: 1n } },
          map: new Map([[1, 2]]),
        });
        Sentry.addBreadcrumb({
          category: 'console',
          message: 'a 1',
          data: { arguments: ['a', 1], logger: 'console' },
        });
        Sentry.startSpan({ name: 'order', attributes: { list: [1] } }, () => {
          Sentry.startSpan({ name: 'pay' }, () =>
            Sentry.logger.info(Sentry.logger.fmt`a ${{ b: 1 }}`),
          );
          Sentry.captureException(
            Object.assign(new Error('bad'), { stack: 'Error: bad\n    at job (/a.js:1:2)' }),
            { tags: { a: 1 } },
          );
          Sentry.captureEvent({ message: 'hi' });
          Sentry.metrics.gauge('size', 2, {
            unit: 'byte',
            attributes: { a: { value: 1, unit: 'day' } },
          });
        });
      };
      const stable = async (redaction) => {
        const { text, ...sent } = await send(redaction, use, kind === 'stream' ? streaming() : {});
        expect(text).toContain('"pay"');
        const varies =
          /timestamp|^(?:\w+_id|sentry\.segment\.id|.*parent_span_id|(?:sentry\.sdk\.)?integrations)$/;
        return JSON.parse(
          JSON.stringify(sent, (key, value) => (varies.test(key) ? undefined : value)),
        );
      };
      const expected = await stable();
      for (const redaction of [engine, withPaths('unused')])
        expect(await stable(redaction)).toEqual(expected);
    },
  );
}
