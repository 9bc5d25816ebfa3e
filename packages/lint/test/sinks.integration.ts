// The sinks of the libraries that have an adapter, against their own declarations.
import { describe, expect, test } from 'vitest';
import { compile, lines, LINTERS, PRELUDE } from './linting.js';

const IMPORTS = `import * as logtape from '@logtape/logtape';
import type { Span, Tracer } from '@opentelemetry/api';
import { logs } from '@opentelemetry/api-logs';
import type { SdkLogRecord } from '@opentelemetry/sdk-logs';
import type { Span as SdkSpan } from '@opentelemetry/sdk-trace-base';
import * as Sentry from '@sentry/node';
import type { FastifyRequest } from 'fastify';
import type { IncomingMessage } from 'node:http';
import { pino } from 'pino';
import 'pino-http';
import winston from 'winston';
declare const span: Span, tracer: Tracer, request: FastifyRequest, incoming: IncomingMessage;`;

/** Each is linted twice: with a raw value for VALUE, and with a redacted one. */
const SINKS = {
  'a log call': lines`
    pino().info({ to: VALUE }, 'sent');
    pino().error('sent to %s', VALUE);
    pino().child({ to: VALUE });
    pino().setBindings({ to: VALUE });
    pino({ base: { to: VALUE } });
    pino({ customLevels: { audit: 35 } }).audit(VALUE);
    pino()[flag ? 'info' : 'warn'](VALUE);
    request.log.warn(VALUE);
    request.log.child({ to: VALUE });
    incoming.log.info(VALUE);
    winston.info(VALUE);
    winston.createLogger().warn('sent', { to: VALUE });
    winston.createLogger().log({ level: 'info', message: VALUE });
    winston.createLogger().child({ to: VALUE });
    winston.createLogger({ defaultMeta: { to: VALUE } });
    winston.createLogger().startTimer().done({ to: VALUE });
    logtape.getLogger().info('sent to {to}', { to: VALUE });
    logtape.getLogger().info\`sent to \${VALUE}\`;
    logtape.getLogger().debug((l) => l\`sent to \${VALUE}\`);
    logtape.getLogger().debug('sent', () => ({ to: VALUE }));
    logtape.getLogger().with({ to: VALUE });
    logtape.getLogger().with({ to: logtape.lazy(() => VALUE) });
    logtape.withContext({ to: VALUE }, () => {});
    logs.getLogger('shop').emit({ body: VALUE });
    declare const record: SdkLogRecord; record.setAttribute('to', VALUE);
  `,
  'a span': lines`
    span.setAttribute('to', VALUE);
    import { attribute } from 'blackbar/opentelemetry'; span.setAttribute('to', attribute(bb.safe(VALUE)));
    span.setAttributes({ to: VALUE });
    span.addEvent('sent', { to: VALUE });
    span.addLink({ context: span.spanContext(), attributes: { to: VALUE } });
    span.setStatus({ code: 2, message: VALUE });
    span.recordException(VALUE);
    span.updateName(VALUE);
    declare const sdk: SdkSpan; sdk.setAttribute('to', VALUE);
    tracer.startSpan('send', { attributes: { to: VALUE } });
    tracer.startActiveSpan(VALUE, () => {});
    Sentry.startSpan({ name: 'send', attributes: { to: VALUE } }, () => {});
    Sentry.getActiveSpan()?.setAttribute('to', VALUE);
  `,
  Sentry: lines`
    Sentry.captureMessage(VALUE);
    Sentry.captureException(new Error(), { extra: { to: VALUE } });
    Sentry.setUser({ email: VALUE });
    Sentry.addBreadcrumb({ message: VALUE });
    Sentry.withScope((scope) => scope.setTag('to', VALUE));
    Sentry.logger.info('sent', { to: VALUE });
    Sentry.logger.info(Sentry.logger.fmt\`sent to \${VALUE}\`);
  `,
};

const NO_SINKS = lines`
  tracer.startActiveSpan('send', () => order.email);
  Sentry.startSpan({ name: 'send' }, () => order.email);
  logtape.withContext({ id: 1 }, () => order.email);
  import { attribute } from 'blackbar/sentry'; Sentry.setTag('to', attribute(email));
  Sentry.init({ dsn: order.email });
  new winston.transports.Http({ auth: { password: order.email } });
  winston.createLogger({ level: order.email });
  pino({ transport: { target: 'mail', options: { password: order.email } } });
  import type { FastifyReply } from 'fastify'; declare const reply: FastifyReply; reply.send(reveal(order));
`;

const cases = Object.entries(SINKS).flatMap(([what, calls]) =>
  calls.map((call) => ({
    what,
    wrong: call.replace('VALUE', 'email.declassify()'),
    right: call.replace('VALUE', 'engine.redact(email)'),
  })),
);
const lint = compile(
  [...cases.flatMap(({ wrong, right }) => [wrong, right]), ...NO_SINKS],
  `${PRELUDE} ${IMPORTS.replaceAll('\n', ' ')}`,
);

describe.each(LINTERS)('ESLint %i', (_, Linter) => {
  test.each(cases)('$wrong', ({ what, wrong, right }) => {
    expect(lint(Linter, wrong, 'no-leak')).toMatchObject([
      { message: expect.stringContaining(`reaches ${what}, from \`declassify()\``) },
    ]);
    expect(lint(Linter, right, 'no-leak')).toEqual([]);
  });

  test.each(NO_SINKS)('accepts %s', (code) => {
    expect(lint(Linter, code, 'no-leak')).toEqual([]);
  });
});
