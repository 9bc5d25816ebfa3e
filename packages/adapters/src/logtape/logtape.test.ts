import { AsyncLocalStorage } from 'node:async_hooks';
import { safe } from '@blackbar/engine';
import {
  configure,
  configureSync,
  getJsonLinesFormatter,
  getLogger,
  getStreamSink,
  getThrottlingFilter,
  lazy,
  reset,
  withContext,
  withFilter,
} from '@logtape/logtape';
import { afterEach, expect, test } from 'vitest';
import { recommended, Standard } from '../../../preset/src/index.js';
import {
  counting,
  Customer,
  deepFreeze,
  email,
  engine,
  RAW,
  SHOWN_CUSTOMER,
  SignInError,
  strict,
  TOKEN,
  withPaths,
} from '../../test/fixtures.js';
import { withRedaction } from './index.js';

const logger = getLogger('shop');

const settings = (sinks, meta = []) => ({
  reset: true,
  sinks,
  contextLocalStorage: new AsyncLocalStorage(),
  loggers: [
    { category: 'shop', sinks: Object.keys(sinks), lowestLevel: 'info' },
    { category: ['logtape', 'meta'], sinks: meta, lowestLevel: 'error' },
  ],
});

function recording(redaction) {
  const records = [];
  const sink = (record) => records.push(record);
  configureSync(settings({ sink: redaction ? withRedaction(sink, redaction) : sink }));
  return records;
}

const valuesOf = ({ message }) => message.filter((_, at) => at % 2 === 1);

afterEach(reset);

test.each([
  ['containers', engine, { email, plan: 'pro' }, SHOWN_CUSTOMER],
  ['a marked record', engine, new Customer(), SHOWN_CUSTOMER],
  ['paths', withPaths('**.email'), { email: RAW, plan: 'pro' }, SHOWN_CUSTOMER],
  [
    'strict mode',
    strict('**.a'),
    { a: 1, email: 'b', c: safe('c') },
    { a: 1, email: 'x(B)', c: 'c' },
  ],
])('%s, on every route', async (_, redaction, data, shown) => {
  deepFreeze(data);
  const records = recording(redaction);
  logger.info('to {email}', data);
  logger.info('to {email}', () => data);
  await logger.info('to {email}', async () => data);
  logger.with(data).info('to {email}');
  logger.with({}).with(data).getChild('cart').info('to { email }');
  logger.with({}).info('to {email}', data);
  const properties = records.map((record) => record.properties);
  expect(properties).toEqual(Array(6).fill(shown));
  expect(records.splice(0).map(valuesOf)).toEqual(Array(6).fill([shown.email]));

  logger.info(data);
  logger.with({ user: lazy(() => data) }).info('{user}');
  void logger.info`user ${data}`;
  logger.info((format) => format`user ${data}`);
  withContext({ user: data }, () => logger.info('{user}'));
  expect(records.splice(0).map(valuesOf)).toEqual(Array(5).fill([shown]));

  logger.emit({ level: 'info', timestamp: 0, message: ['hi'], rawMessage: 'hi', properties: data });
  expect(records[0].properties).toEqual(shown);
});

test('a placeholder that reaches into a record gives the token, and no hidden field', () => {
  const records = recording(withPaths('card'));
  const user = new Customer();
  const properties = {
    user,
    all: [user],
    'a"\n': { b: user },
    'a.b': email,
    card: { number: '5' },
  };
  logger.info(
    String.raw`{{x}} {user.email} {all[0]?.email} {["a\"\n"]['b'].email} {a.b} {user.password} {card.number} {none}`,
    properties,
  );
  expect(valuesOf(records[0])).toEqual([
    ...Array(4).fill(TOKEN),
    undefined,
    'id({"NUMBER":"5"})',
    undefined,
  ]);
});

test.each([
  ['strict mode', strict(), new TypeError(RAW), 'x(JANE@EXAMPLE.COM)'],
  ['a path', withPaths('error.message'), new TypeError(RAW), TOKEN],
  ['a mark', engine, new SignInError(RAW), TOKEN],
])("an error's message is redacted, in its stack too: %s", (_, redaction, error, token) => {
  const records = recording(redaction);
  logger.error(error);
  logger.error('failed: {error.stack}', error);
  expect(records.map(valuesOf)).toEqual([[token], [error.stack.replace(RAW, token)]]);
  expect(records[0].properties.error).toBeInstanceOf(Error);
});

test('marks hold in the properties beside an error', () => {
  const records = recording(engine);
  const error = new Error('bad');
  logger.error(error, new Customer());
  expect(records[0].properties).toEqual({ ...SHOWN_CUSTOMER, error });
});

test('strict mode covers a property that only the message shows', () => {
  const records = recording(strict());
  const user = Object.defineProperty({}, 'name', { value: 'jane' });
  logger.info('hi {user.name}', { user });
  expect(records[0].message).toEqual(['hi ', 'x(JANE)', '']);
});

test("with nothing classified the output is LogTape's own", () => {
  const error = new Error('bad');
  const [ours, theirs] = [withPaths('unused'), undefined].map((redaction) => {
    const records = recording(redaction);
    logger.info('plain {{text}} {');
    logger.info('{*} {list.length} {when} {a.b.c}', {
      list: [1],
      when: new Date(0),
      a: { b: 'b' },
    });
    void logger.with({ map: new Map([[1, 2]]) }).warn`${NaN} and ${[1]}`;
    logger.error(error);
    return records.map((record) => getJsonLinesFormatter()({ ...record, timestamp: 0 }));
  });
  expect(ours).toHaveLength(4);
  expect(ours).toEqual(theirs);
});

test('a sink that is protected twice redacts once, and a disabled level not at all', () => {
  const { engine, texts } = counting();
  const records = [];
  const inner = withRedaction((record) => records.push(record), engine);
  configureSync(settings({ sink: withRedaction(withFilter(inner, 'info'), engine) }));
  logger.debug('to {email}', { email });
  logger.info('to {email}', { email });
  expect(records).toMatchObject([
    { message: ['to ', 'token 1', ''], properties: { email: 'token 1' } },
  ]);
  expect(texts).toEqual([RAW]);
});

test('a stream sink is flushed when LogTape disposes of it', async () => {
  let text = '';
  const close = () => void (text += 'closed');
  const write = (bytes) => void (text += Buffer.from(bytes));
  const formatter = ({ message }) => `${message.join('')} `;
  const sink = getStreamSink(new WritableStream({ write, close }), { formatter });
  await configure(settings({ sink: withRedaction(sink, engine) }));
  logger.info('to {email}', { email });
  await reset();
  expect(text).toBe(`to ${TOKEN} closed`);
});

test("the record in LogTape's report of a failed sink is redacted", () => {
  const reports = [];
  const report = withRedaction((record) => reports.push(record), withPaths('email'));
  configureSync(settings({ broken: () => JSON.parse(''), report }, ['report']));
  logger.info('to {email}', { email: RAW });
  expect(reports[0].properties.record).toMatchObject({
    message: ['to ', TOKEN, ''],
    properties: { email: TOKEN },
  });
});

test('set-up mistakes name the fix', () => {
  expect(() => withRedaction(logger, engine)).toThrow('needs a LogTape sink');
  expect(() => withRedaction(() => {})).toThrow('needs an engine');
});

test('a sink within another has its own engine applied', () => {
  const records = [];
  const inner = withRedaction((record) => records.push(record), withPaths('email', 'typed'));
  configureSync(settings({ sink: withRedaction(inner, engine) }));
  logger.info('hi', { email: RAW, other: email });
  expect(records[0].properties).toEqual({ email: TOKEN, other: TOKEN });
});

test("the records in a throttling filter's summary are redacted as records", () => {
  const records = [];
  const throttle = getThrottlingFilter({ limit: 1, windowMs: 60_000, summary: { logger } });
  const config = settings({
    sink: withRedaction((record) => records.push(record), withPaths('email')),
  });
  Object.assign(config.loggers[0], { filters: ['throttle'] });
  configureSync({ ...config, filters: { throttle } });
  for (let call = 0; call < 2; call++) logger.info('hi {email}', { email: RAW });
  throttle[Symbol.dispose]();
  expect(records[1].properties.lastRecord.message).toEqual(['hi ', TOKEN, '']);
  expect(JSON.stringify(records)).not.toContain(RAW);
});

test('JSON in a template is searched, though LogTape reads it as a placeholder', () => {
  const records = recording(recommended().build());
  logger.info('body {"password":"hunter2"}');
  logger.info('password={given}', { given: true });
  expect(records.map(({ rawMessage }) => rawMessage)).toEqual([
    'body {"password":"[credential]"}',
    'password={given}',
  ]);
});

test('a template is searched in braces that name no property, and where `emit` gives its own', () => {
  const records = recording(recommended().build());
  const who = Standard.PersonName.classify('Zelda Quux');
  logger.info('malformed array "{Zelda Quux,x}" for {who}, token={token}', { who });
  const rawMessage = 'x password=opensesame {n}';
  logger.emit({ level: 'info', timestamp: 0, message: ['x ', 1, ''], rawMessage, properties: {} });
  expect(records.map((record) => record.rawMessage)).toEqual([
    'malformed array "{[person_name],x}" for {who}, token={token}',
    'x password=[credential] {n}',
  ]);
});
