// A customer writes the body of a request. Whatever he types, the rest of the record stays as it is.
import { redacted } from '@blackbar/classify';
import { trackValues } from '@blackbar/node';
import { recommended, Standard } from '@blackbar/preset';
import fc from 'fast-check';
import pino from 'pino';
import { describe, expect, test, vi } from 'vitest';
import { property } from '../../classify/test/properties.js';
import { EMAIL, JANE, key, ready, token } from '../../preset/test/ready.js';
import { routesOf } from '../test/routes.js';
import { withRedaction } from './pino/index.js';

function loggerOf(engine, options = {}) {
  let line;
  const root = pino(
    { base: null, timestamp: false, ...options },
    { write: (text) => (line = text) },
  );
  withRedaction(root, engine);
  return (job) => (job(root), JSON.parse(line));
}

const ENGINES = [ready, recommended().build(), recommended({ key, strict: true }).build()];
const LOGGERS = ENGINES.map((engine) => loggerOf(engine));
const [log] = LOGGERS;

const IP = '81.2.69.160';
const REST = {
  method: 'POST',
  url: '/api/orders/checkout?page=2',
  remoteAddress: IP,
  status: 401,
  event: 'auth.failed',
  requestId: 'req-7f3a9',
  traceId: '4bf92f3577b34da6a3ce929d0e0e4736',
  frobnicator: true,
  sha256sum: 1,
  route: '/v2/widgets/frobnicate',
  code: 'ECONNREFUSED',
  reason: 'Connection refused after 5000 ms',
};
const MESSAGE = `login failed from ${IP}: wrong password`;

const PARTS = [...Object.keys(REST), ...Object.values(REST).map(String), MESSAGE]
  .flatMap((text) => [text, ...text.split(/[ /?:]+/)])
  .concat('wrong password', `from ${IP}`, '/api/orders', 'Connection refused');
const signs = fc.string({ unit: fc.constantFrom(...'"\'`{}[]=:,&%\\ \n', 'password', 'x9') });
const typed = fc.oneof(fc.constantFrom(...PARTS), signs);
const anyForm = (text) =>
  fc.oneof(
    text,
    fc.array(text),
    text.map((each) => Standard.Credential.classify(each)),
    text.map((each) => JSON.stringify({ password: each })),
  );
/** Personal data is hidden wherever it stands, so there only common words and other finds are harmless. */
const common = fc.constantFrom('POST', 'status', 'auth.failed', 'wrong password', IP, 'req-7f3a9');
const body = fc
  .tuple(
    fc.dictionary(fc.constantFrom('password', 'token', 'cookie', 'note'), anyForm(typed)),
    fc.dictionary(
      fc.constantFrom('email', 'phone', 'cardNumber', 'fullName'),
      anyForm(fc.oneof(common, signs)),
    ),
  )
  .map((parts) => Object.assign(...parts));

property(
  'a body changes nothing else in its line',
  [fc.constantFrom(...LOGGERS), body, fc.boolean()],
  (write, given, isFirst) => {
    const lineWith = (body) => ({
      ...write((logger) => logger.warn(isFirst ? { body, ...REST } : { ...REST, body }, MESSAGE)),
      body: undefined,
    });
    expect(lineWith(given)).toEqual(lineWith({}));
  },
  1500,
);

const LOGIN = `zorblat refused ${IP}, for ${EMAIL} (ip=81.2.69.7).`;

property(
  "no piece of a message, typed into a body, takes another value's token from it",
  [
    fc.constantFrom('password', 'firstName', 'username', 'prompt'),
    fc.nat(LOGIN.length),
    fc.nat(LOGIN.length),
  ],
  (name, from, to) => {
    const { msg } = log((logger) => logger.warn({ [name]: LOGIN.substring(from, to) }, LOGIN));
    for (const each of [token(IP), JANE, token('81.2.69.7')]) expect(msg).toContain(each);
  },
  1500,
);

test('nor does a piece that is typed into a field of the same class', () => {
  const { msg } = log((logger) => logger.warn({ email: `for ${EMAIL}` }, `reset for ${EMAIL}`));
  expect(msg).toBe(`reset ${token(`for ${EMAIL}`)} ${JANE}`);
});

const SENT = 'sent to Ada King at once';

property(
  "nor does a piece take a typed value's token, in its record or in its scope",
  [fc.constantFrom('password', 'cardNumber', 'prompt'), fc.nat(SENT.length), fc.nat(SENT.length)],
  (name, from, to) => {
    const who = () => Standard.PersonName.classify('Ada King');
    const body = { [name]: SENT.substring(from, to).trim() };
    for (const { msg } of [
      log((logger) => logger.warn({ who: who(), body }, SENT)),
      log((logger) => logger.warn({ body, who: who() }, SENT)),
      trackValues(() => (who(), log((logger) => logger.warn({ body }, SENT)))),
    ])
      expect(msg).toContain(token('Ada King'));
  },
  500,
);

test.each([
  ['password', 'Jane 2024'],
  ['password', 'Jane:admin'],
  ['fullName', 'Jane Day'],
  ['address', '12 Jane Close'],
])('a %s that holds a typed name stays whole', (name, value) => {
  const who = Standard.PersonName.classify('Jane');
  const line = log((logger) => logger.warn({ who, [name]: value }, `refused ${value}`));
  expect(line.msg).toBe(`refused ${line[name]}`);
});

test('what a copy has around a find is hidden', () => {
  const { msg } = ready.redact({ msg: `bad ${EMAIL}-set here`, password: `${EMAIL}-set` });
  expect(msg).toBe(`bad ${JANE}-[credential] here`);
});

test.each(['statusCode', '/api/v2/checkout', 'checkout.declined'])(
  'a typed %s is no copy as a key, a route or an event, and is one elsewhere',
  (text) => {
    const rest = { statusCode: 402, route: '/api/v2/checkout', event: 'checkout.declined' };
    const who = Standard.PersonName.classify(text);
    expect(ready.redact({ who, ...rest, note: `by ${text}` })).toMatchObject({
      ...rest,
      note: `by ${token(text)}`,
    });
  },
);

const distinctive = fc.constantFrom(
  'opensesame',
  'Xk29-qwzt',
  'Jane Doe',
  'hunter2',
  'pässwörd',
  '4821',
);

property(
  'a copy of a distinctive value is found in any order, beside any body',
  [
    fc.constantFrom(...ENGINES),
    distinctive,
    body,
    fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  ],
  (engine, value, given, order) => {
    const fields = [
      ['msg', `${value} is weak`],
      ['pin', Standard.Credential.classify(value)],
      ['body', given],
    ];
    const shown = engine.redact(Object.fromEntries(order.map((at) => fields[at])));
    expect(shown.msg).toMatch(engine === ENGINES[2] ? /^\[\w+\]/ : /^\[credential\] is weak$/);
  },
);

test('a copy is hidden whole, also where it comes first and has a find inside', () => {
  const text = `Mail ${EMAIL} about my chemotherapy`;
  const note = Standard.UserContent.classify(text);
  const shown = { note: '[user_content]', copy: '[user_content]' };
  expect([ready.redact({ note, copy: text }), ready.redact({ copy: text, note })]).toEqual([
    shown,
    shown,
  ]);
});

test("a password that equals a user's id does not hide that id", () => {
  const shown = ready.redact({ password: 'u_8f3k2', userId: 'u_8f3k2', msg: 'by u_8f3k2' });
  expect(shown.msg).toBe(`by ${token('u_8f3k2')}`);
});

test.each([
  ...['Password_2025', 'admin_123', 'my-secret-token', 'PublicKeyToken', '2500'].map((text) => [
    { password: text },
    text,
  ]),
  ...['Ping', 'So Min', 'GRANT', 'mark price', '1 New Way', '8000'].map((text) => [
    { who: Standard.Location.classify(text) },
    text,
  ]),
])('%o has copies', (fields, text) => {
  const { msg, ...rest } = ready.redact({ msg: `bad ${text} here`, ...fields });
  expect(msg).toBe(`bad ${Object.values(rest)[0]} here`);
});

test('personal data is found as a key, and inside an id', () => {
  const record = {
    username: 'jane.doe',
    scores: { 'jane.doe': 3 },
    phone: '4155552671',
    requestId: 'sms-4155552671',
  };
  expect(ready.redact(record)).toMatchObject({
    scores: { [token('jane.doe')]: 3 },
    requestId: `sms-${token('4155552671')}`,
  });
});

test('a name that is also a common word has copies', () => {
  expect(ready.redact({ msg: 'Mark will mark it', firstName: 'Mark' }).msg).toBe(
    `${token('Mark')} will mark it`,
  );
});

property(
  'a quote or a bracket in a value does not reach the rest of a template',
  [
    fc.constantFrom('password=', 'token: ', 'cookie: a=', '{"password":'),
    fc.constantFrom('"', "'", '{', '['),
    signs,
  ],
  (name, opening, tail) => {
    const value = `${name}${opening}x${tail.replace(/["'\]}\n]|[=:]\s*$/g, '')}9`;
    expect(ready.format`user ${value} failed with code=7 for ${EMAIL}`).toMatch(
      new RegExp(` failed with code=7 for ${JANE}$`),
    );
  },
);

test("nor of pino's message", () => {
  const { msg } = log((logger) => logger.warn('user %s failed with code=7', 'password="x9'));
  expect(msg).toBe('user password="[credential] failed with code=7');
  const keyed = log((logger) => logger.warn('password=%s from host-7', '"x9'));
  expect(keyed.msg).toBe('password=[credential] from host-7');
});

test.each([
  "x' password='",
  'x" password="',
  'x} password={',
  'x] password=[',
  new Error("bad password='"),
  ["password='"],
])('nor does %s, whatever comes before it', (value) => {
  const rest = ` failed with 401 from ${token(IP)}`;
  const { msg } = log((logger) => logger.warn('user %s failed with %d from %s', value, 401, IP));
  expect(msg).toBe(`user ${value}${rest}`);
  if (typeof value === 'string')
    expect(ready.format`user ${value} failed with ${401} from ${IP}`).toBe(`user ${value}${rest}`);
});

test('nor does a value that opens a block of YAML', () => {
  const rest = `failed from ${token(IP)}`;
  const { msg } = log((logger) => logger.warn('user %s failed from %s', 'token: |\n', IP));
  expect(msg).toContain(rest);
  expect(ready.format`user ${'token: |\n'} failed from ${IP}`).toContain(rest);
});

test.each(['-> password:', '[db] password:', '"login" token:', '> Cookie:'])(
  'the label %s still takes the next value',
  (label) => {
    const { msg } = log((logger) => logger.warn('%s %s', label, 'Zx9secretQ'));
    expect(msg).not.toContain('Zx9secretQ');
  },
);

describe('a large value with many short copies', () => {
  const padded = `4821${' '.repeat(50_000)}`;
  const copies = Array(5000).fill('4821');

  test('is redacted once for all of them', () => {
    const redactText = vi.fn(() => '[pin]');
    const engine = recommended().addClassRedactor(Standard.Credential, { redactText }).build();
    expect(engine.redact({ password: padded, copies }).copies).toEqual(copies.map(() => '[pin]'));
    expect(redactText).toHaveBeenCalledTimes(2);
  });

  test('does not repeat its mask without bound', () => {
    const shown = ready.stringify({ card: Standard.PaymentCard.classify(padded), copies });
    expect([shown.includes('"4821"'), shown.length < 1_000_000]).toEqual([false, true]);
  });
});

describe('a big field costs only itself', () => {
  const list = (length, make) => Array.from({ length }, (_, at) => make(at));
  const phones = (length) => list(length, (at) => `+1 415 ${2_000_000 + at}`).join(', ');
  const BIG = {
    'many values': list(100_001, () => 0),
    'just under the limit': list(99_996, () => 0),
    'many large lists': list(8, () => list(100_001, () => 0)),
    'a classified list': Standard.UserId.classify(list(100_001, () => 0)),
    'many finds': phones(40_000),
    'many texts with finds': list(60, () => phones(250)),
  };

  test.each(Object.entries(BIG))('%s', (_name, body) => {
    const after = { status: 500, note: `to ${EMAIL}, now`, err: { message: 'db down' } };
    const shown = { ...after, note: `to ${JANE}, now` };
    expect(log((logger) => logger.error({ body, ...after }))).toMatchObject(shown);
    expect(ready.redact({ req: { body, id: 7 }, ...after })).toMatchObject({
      req: { id: 7 },
      ...shown,
    });
  });

  test('past the limit on finds, the rest of the text is a marker', () => {
    for (const count of [10_001, 200_000]) {
      const items = ready.redact(phones(count)).split(', ');
      expect([items[0], items.at(-1)]).toEqual([token('+14152000000'), '[Truncated]']);
      expect(items.length).toBeGreaterThan(5000);
      expect(items.slice(0, -1).filter((item) => !/^[\da-f]{32}$/.test(item))).toEqual([]);
    }
    expect(ready.redact(phones(10_000))).not.toContain('[Truncated]');
  });

  test('so is the rest of a text whose copies would take too long to find', () => {
    const rows = list(200, (at) => ({ street: `${'0 '.repeat(at + 2)}1 0` }));
    const shown = ready.redact({ rows, text: '0 '.repeat(20_000), status: 'failed' });
    expect([shown.text.endsWith('[Truncated]'), shown.status]).toEqual([true, 'failed']);
  });
});

describe('where a copy comes before its value', () => {
  test('a serializer runs once', () => {
    const job = vi.fn(() => ({ id: 1 }));
    const line = loggerOf(ready, { serializers: { job } })((logger) =>
      logger.info({ job: {}, reason: 'opensesame is weak', password: 'opensesame' }),
    );
    expect([line.reason, job.mock.calls.length]).toEqual(['[credential] is weak', 1]);
  });

  const { json, whole } = routesOf(ready);
  test.each([...json, ...whole.slice(0, 2)])(
    'a getter and a toJSON run once in %s',
    (_name, route) => {
      const [get, toJSON] = [vi.fn(() => 'opensesame is weak'), vi.fn(() => 'not opensesame')];
      const record = Object.defineProperty({}, 'reason', { get, enumerable: true });
      const text = route(Object.assign(record, { more: { toJSON }, password: 'opensesame' }));
      expect(text).toMatch(/\[credential\] is weak.*not \[credential\]/);
      expect([get.mock.calls.length, toJSON.mock.calls.length]).toEqual([1, 1]);
    },
  );
});

test('a marked error keeps its marks as bindings and as the result of a mixin', () => {
  class Declined extends Error {
    hint = 'raw hint';
    who = 'Jane Doe';
  }
  redacted({ hide: ['hint'], classes: { who: Standard.PersonName } })(Declined);
  const shown = { level: 30, who: token('Jane Doe'), msg: 'a' };
  expect(log((logger) => logger.child(new Declined('x')).info('a'))).toEqual(shown);
  expect(loggerOf(ready, { mixin: () => new Declined('x') })((logger) => logger.info('a'))).toEqual(
    shown,
  );
});

test('a toJSON in bindings runs once, so no second result goes unread', () => {
  const toJSON = vi.fn().mockReturnValueOnce('clean').mockReturnValue(EMAIL);
  expect(log((logger) => logger.child({ job: { toJSON } }).info('a')).job).toBe('clean');
});

test('so does one in a line whose message has a serializer', () => {
  const toJSON = vi.fn().mockReturnValueOnce('clean').mockReturnValue(EMAIL);
  const write = loggerOf(ready, { serializers: { msg: String } });
  expect(write((logger) => logger.info({ job: { toJSON } }, 'a')).job).toBe('clean');
});

test('a frozen error that has left a scope keeps its values hidden', async () => {
  const error = await trackValues(async () => {
    throw Object.freeze(new Error(`to ${Standard.PersonName.classify('Jane Doe').declassify()}`));
  }).catch((thrown) => thrown);
  const message = `to ${token('Jane Doe')}`;
  expect(log((logger) => logger.error(error))).toMatchObject({ err: { message }, msg: message });
});

test("a formatter that copies an error's message lets no marked or tracked value out", async () => {
  @redacted({ hide: [], classes: { message: Standard.PersonName } })
  class Marked extends Error {}
  const tracked = await trackValues(async () => {
    throw new Error(Standard.PersonName.classify('Jane Doe').declassify());
  }).catch((thrown) => thrown);
  const format = ({ err }) => ({ text: (err.cause ?? err).message, trace: err.stack });
  const write = loggerOf(ready, { formatters: { log: format } });
  for (const error of [new Marked('Jane Doe'), tracked]) {
    for (const err of [error, new Error('failed', { cause: error })]) {
      const line = write((logger) => logger.error({ err }, 'failed'));
      expect(line.text).toBe(token('Jane Doe'));
      expect(line.trace).not.toContain('Jane');
    }
  }
});

test('a value that cannot be read fails no call with a formatter', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const write = loggerOf(ready, { formatters: { log: (record) => record } });
  const other = new Error('failed', { cause: proxy });
  expect(write((logger) => logger.info({ proxy, other }, 'm')).proxy).toBe('[RedactionFailed]');
});

test('a key that makes a look-alike plain does so in a line as in a copy', () => {
  const fields = { version: IP, seq: '4111111111111111', build: { version: '81.2.69.143' } };
  expect(log((root) => root.info(fields))).toMatchObject(fields);
  expect(log((root) => root.child(fields).info('x'))).toMatchObject(fields);
});
