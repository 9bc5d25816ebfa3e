import { safe } from '@blackbar/engine';
import {
  InMemoryLogRecordExporter,
  LoggerProvider,
  SimpleLogRecordProcessor,
} from '@opentelemetry/sdk-logs';
import { expect, test } from 'vitest';
import {
  counting,
  Customer,
  deepFreeze,
  email,
  engine,
  RAW,
  SHOWN_CUSTOMER,
  strict,
  TOKEN,
  withPaths,
} from '../../test/fixtures.js';
import { withRedaction } from './index.js';

function logging(redaction, { processors = [], ...config } = {}) {
  const exporter = new InMemoryLogRecordExporter();
  const provider = new LoggerProvider({
    ...config,
    processors: [...processors, new SimpleLogRecordProcessor({ exporter })],
  });
  const early = provider.getLogger('early');
  if (redaction) withRedaction(withRedaction(provider, redaction), redaction);
  const emit = (record, logger = early) => {
    logger.emit(record);
    return exporter.getFinishedLogRecords().at(-1);
  };
  return { provider, emit };
}

test.each([
  ['containers', engine, { user: { to: [email] } }, { user: { to: [TOKEN] } }],
  ['a marked record', engine, new Customer(), SHOWN_CUSTOMER],
  ['paths', withPaths('user.email'), { user: { email: RAW } }, { user: { email: TOKEN } }],
  ['strict mode', strict('a'), { a: 1, b: 'b', c: safe('c') }, { a: 1, b: 'x(B)', c: 'c' }],
])('%s, in the body, the attributes and the scope', (_, redaction, data, shown) => {
  const { provider, emit } = logging(redaction);
  const logger = provider.getLogger('late', '1', { attributes: deepFreeze(data) });
  const record = emit(Object.freeze({ body: data, attributes: data }), logger);
  expect([{ ...record.body }, record.attributes, record.instrumentationScope.attributes]).toEqual(
    Array(3).fill(shown),
  );
});

test('in strict mode a body of text stays, and an exception keeps its type and frames', () => {
  const { emit } = logging(strict());
  const exception = new TypeError('no jane');
  expect(emit({ body: email }).body).toBe(TOKEN);
  expect(emit({ body: 'failed', exception })).toMatchObject({
    body: 'failed',
    attributes: {
      'exception.type': 'TypeError',
      'exception.message': 'x(NO JANE)',
      'exception.stacktrace': exception.stack.replace('no jane', 'x(NO JANE)'),
    },
  });
});

test("with nothing classified a record is the SDK's own", () => {
  const record = {
    body: { list: [1, 'a'], bytes: new Uint8Array(2) },
    attributes: { a: { b: null }, dropped: new Date(0) },
    exception: new Error('bad'),
    severityText: 'INFO',
    timestamp: [1, 2],
  };
  const [ours, theirs] = [engine, undefined].map((redaction) => {
    const { body, attributes, severityText, hrTime } = logging(redaction).emit(record);
    return { body, attributes, severityText, hrTime };
  });
  expect(ours).toStrictEqual(theirs);
});

test('what a processor adds is redacted, and what it copies is not redacted again', () => {
  const onEmit = (record) =>
    record
      .setAttribute('from', email)
      .setAttributes({ ...record.attributes, copy: record.attributes.to, note: 'hi' })
      .setBody({ ...record.body, by: RAW });
  const { emit } = logging(strict(), { processors: [{ onEmit }] });
  expect(emit({ body: { a: 'a', n: safe(1) }, attributes: { to: email } })).toMatchObject({
    body: { a: 'x(A)', n: 1, by: 'x(JANE@EXAMPLE.COM)' },
    attributes: { to: TOKEN, from: TOKEN, copy: TOKEN, note: 'x(HI)' },
  });
});

test('a disabled severity costs no redaction', () => {
  const { engine, texts } = counting();
  const { emit } = logging(engine, { loggerConfigurator: () => ({ minimumSeverity: 9 }) });
  expect(emit({ severityNumber: 5, body: email })).toBeUndefined();
  expect(texts).toEqual([]);
  expect(emit({ severityNumber: 9, body: email }).body).toBe('token 1');
});
