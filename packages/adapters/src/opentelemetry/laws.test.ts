import {
  InMemoryLogRecordExporter,
  LoggerProvider,
  SimpleLogRecordProcessor,
} from '@opentelemetry/sdk-logs';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import pino from 'pino';
import { expect, test } from 'vitest';
import { dotted } from '../../test/dotted.js';
import { withPaths } from '../../test/fixtures.js';
import { obeysTheLaws } from '../../test/laws.js';
import { RELAYS } from '../../test/relays.js';
import { searching } from '../../test/searching.js';
import { withRedaction as protectPino } from '../pino/index.js';
import { withRedaction } from './index.js';

const context = { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16), traceFlags: 1 };
const protect = (provider, engine) => (engine ? withRedaction(provider, engine) : provider);

/** As an exporter reads a value: by its own keys, and never through `toJSON`. */
const exported = (value, above = []) =>
  typeof value !== 'object' || value === null
    ? value
    : above.includes(value)
      ? '[Circular]'
      : Object.entries(value).map(([key, each]) => [key, exported(each, [...above, value])]);

function spans(engine, spanLimits = {}) {
  const exporter = new InMemorySpanExporter();
  const spanProcessors = [new SimpleSpanProcessor(exporter)];
  const provider = protect(new BasicTracerProvider({ spanLimits, spanProcessors }), engine);
  const route =
    (use, optionsOf = () => ({})) =>
    (value) => {
      exporter.reset();
      const span = provider.getTracer('test').startSpan('job', optionsOf(value));
      use(span, value);
      span.end();
      const [{ attributes, status, events, links }] = exporter.getFinishedSpans();
      const parts = [...events, ...links].map((part) => part.attributes);
      return JSON.stringify(exported({ attributes, status, parts }));
    };
  const fail = (span, { message }) => span.setStatus({ code: 2, message: `failed: ${message}` });
  const record = (span, error) => span.recordException(error);
  return {
    fields: [
      route((span, record) => span.setAttributes(dotted(record))),
      route((span, record) => span.addEvent('seen', dotted(record))),
      route((span, record) => span.addLink({ context, attributes: dotted(record) })),
      route(
        () => {},
        (record) => ({ attributes: dotted(record) }),
      ),
    ],
    error: [
      route(record),
      route((span, error) => (record(span, error), fail(span, error))),
      route((span, error) => (fail(span, error), record(span, error))),
    ],
  };
}

function logs(engine, onEmit = () => {}) {
  const exporter = new InMemoryLogRecordExporter();
  const processors = [{ onEmit }, new SimpleLogRecordProcessor({ exporter })];
  const logger = protect(new LoggerProvider({ processors }), engine).getLogger('test');
  const route = (recordOf) => (value) => {
    exporter.reset();
    logger.emit(recordOf(value));
    const [{ body, attributes }] = exporter.getFinishedLogRecords();
    return JSON.stringify(exported({ body, attributes }));
  };
  return {
    fields: [route((attributes) => ({ attributes })), route((body) => ({ body }))],
    error: [
      route((exception) => ({ exception })),
      route((exception) => ({ exception, body: `failed: ${exception.message}` })),
      route((error) => ({ attributes: { error } })),
    ],
  };
}

obeysTheLaws('spans', [spans, (engine) => spans(engine, { attributeValueLengthLimit: 200 })], {
  readsGetters: true,
});

obeysTheLaws(
  'log records',
  [logs, (engine) => logs(engine, (record) => record.setAttributes({ ...record.attributes }))],
  { readsGetters: true },
);

test.each(RELAYS)('a token from %s is not hashed again', (_, relay) => {
  const { engine, token, line } = relay();
  for (const route of [...spans(engine).fields, ...logs(engine).fields])
    expect(route(line)).toContain(`["email","${token}"]`);
});

test.each([[[]], [['err.message']]])(
  "an error's message that a protected pino passes on is redacted once, with the paths %j",
  (paths) => {
    const engine = withPaths('exception.message', ...paths);
    let sent;
    const write = (line) => {
      const { message, stack } = JSON.parse(line).err;
      sent = logs(engine).fields[0]({
        'exception.message': message,
        'exception.stacktrace': stack,
      });
    };
    protectPino(pino({}, { write }), engine).error({ err: new Error('Jane Doe') }, 'failed');
    expect(sent).toContain('["exception.message","id(JANE DOE)"]');
    expect(sent).toContain('["exception.stacktrace","Error: id(JANE DOE)\\n');
  },
);

test('an attribute that the SDK drops is not sent once redacted', () => {
  const attributes = {
    target: new URL('http://a/?password=word&q=private'),
    account: { password: new Date(0), notes: 'private' },
    customer: 'Jane Doe',
  };
  const [own, shown] = [undefined, searching].map((engine) => logs(engine).fields[0](attributes));
  expect(shown).toBe(own.replace('Jane Doe', 'id(JANE DOE)'));
  const span = withRedaction(new BasicTracerProvider(), searching)
    .getTracer('test')
    .startSpan('job');
  expect(span.setAttributes(attributes).attributes).toEqual({ customer: 'id(JANE DOE)' });
});
