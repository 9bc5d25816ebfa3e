import { DataClass, dataClassesOf, SECRET, taxonomy } from '@blackbar/classify';
import { rulesOf, SimpleRedactor } from '@blackbar/engine';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { EMAIL, JANE, key, ready, token } from '../test/ready.js';
import { recommended, Standard } from './index.js';

const Own = taxonomy('own', ['Id', 'Secret']);
const insert = (text) => new SimpleRedactor({ mode: 'insert', text });

afterEach(() => vi.unstubAllEnvs());

test('each class has a description, and a redactor that says how it uses text', () => {
  const rules = rulesOf(ready, 'test');
  const classes = dataClassesOf(Standard);
  expect(classes.filter(({ description }) => description)).toHaveLength(14);
  expect(classes.map((each) => rules.textUseOf(each))).toEqual([
    ...Array(7).fill('hides'),
    'shows',
    ...Array(6).fill('ignores'),
  ]);
});

test('a typed value, a key and a detector give one token', () => {
  const record = { a: Standard.Email.classify(' Jane@Example.com'), b: 'to JANE@example.com' };
  expect(ready.redact(record)).toEqual({ a: JANE, b: `to ${JANE}` });
  const engine = recommended({ key: Buffer.from(key).toString('base64'), keyId: 2 }).build();
  expect(engine.redact({ email: EMAIL })).toEqual({ email: `2:${JANE}` });
});

test.each([
  [{ key: undefined }, 'is missing: check that its variable is set'],
  [{ key: '' }, 'is empty'],
  [{ key: 'c2hvcnQ=' }, 'has 5 bytes, and hmac needs 32 or more'],
  [{ key: 'ab12'.repeat(16) }, 'holds hex'],
  [{ key: 'not base64!' }, 'must hold one key in base64'],
  [{ key: 42 }, 'must be base64 text or a Uint8Array'],
  [{ keyId: 1 }, 'got `keyId` and no `key`'],
  [{ key, keyId: 'a b' }, '`keyId`'],
  [{ keys: key }, 'takes only the options { key,'],
  [key, 'takes only the options'],
  [null, 'takes only the options'],
  [{ strict: 'false' }, '`strict` to be true or false'],
  [{ reveal: 1 }, '`reveal` to be true or false'],
  [{ classes: { email: Own.Id } }, 'takes only the options { Email,'],
  [{ classes: { Email: undefined } }, 'classes.Email'],
  [{ classes: { Email: 'own/id' } }, 'classes.Email'],
  [{ classes: new Map([['Email', Own.Id]]) }, '`classes` to be an object'],
])('refuses the options %#', (options, message) => {
  expect(() => recommended(options)).toThrow(message);
});

describe('classes', () => {
  const routes = (engine) =>
    [
      { email: EMAIL },
      { a: EMAIL },
      { a: Own.Id.classify(EMAIL) },
      { a: Standard.Email.classify(EMAIL) },
    ].map((record) => Object.values(engine.redact(record))[0]);

  test("a class with no redactor gets its kind's, until it is given one", () => {
    const builder = recommended({ key, classes: { Email: Own.Id } });
    expect(routes(builder.build())).toEqual(Array(4).fill(JANE));
    builder.addClassRedactor(Own.Id, new SimpleRedactor({ mode: 'erase', tag: true }));
    expect(routes(builder.build())).toEqual(Array(4).fill('<own/id:>'));
    builder.addClassRedactor(Standard.Email, insert('typed'));
    expect(routes(builder.build())).toEqual([...Array(3).fill('<own/id:>'), 'typed']);
  });

  test('a class of several kinds has a token only if each has', () => {
    const shared = (classes) => recommended({ key, classes }).build().redact({ email: ' J@x.no' });
    expect(shared({ Email: Own.Id, Phone: Own.Id })).toEqual({ email: token('J@x.no') });
    expect(shared({ Email: Own.Id, PaymentCard: Own.Id })).toEqual({ email: '[id]' });
  });

  test('a class that has a rule keeps it', () => {
    const classes = { Email: SECRET, PaymentCard: Standard.Credential };
    const engine = recommended({ key, classes }).build();
    expect(engine.redact({ email: EMAIL, cardNumber: '5105105105105100', password: 'a' })).toEqual({
      email: '',
      cardNumber: '[credential]',
      password: '[credential]',
    });
  });
});

describe('strict', () => {
  test('keeps what operations need, and searches it', () => {
    const attributes = {
      'http.request.method': 'GET',
      'http.route': '/users/:id',
      'http.response.status_code': 404,
      'server.address': '93.184.216.34',
      'db.system.name': 'postgresql',
      'db.query.text': 'select 1',
      'service.name': 'shop',
      'gen_ai.usage.input_tokens': 90,
      trace_id: '4bf92f3577b34da6a3ce929d0e0e4736',
      request: { method: 'GET', url: '/a?page=2' },
    };
    const engine = recommended({ key, strict: true }).build();
    expect(engine.redact(attributes)).toEqual(attributes);
    expect(
      engine.redact({ 'url.path': `/users/${EMAIL}`, name: 'Jane', body: { message: 'hi' } }),
    ).toEqual({
      'url.path': `/users/${JANE}`,
      name: '[unclassified]',
      body: { message: '[unclassified]' },
    });
  });

  test('shows no object for having the name of a plain field', () => {
    const engine = recommended({ strict: true }).build();
    const plain = { env: 'prod', time: new Date(0), error: 'refused', message: 'hi', status: 200 };
    expect(engine.stringify(plain)).toBe(JSON.stringify(plain));
    expect(
      engine.redact({ env: { HOME: '/home/jane' }, message: [{ to: 'Jane' }], 'status.by': 'Ann' }),
    ).toEqual({
      env: { HOME: '[unclassified]' },
      message: [{ to: '[unclassified]' }],
      'status.by': '[unclassified]',
    });
  });

  test('allowed paths add to the ready list', () => {
    const builder = recommended({ strict: true });
    const engine = builder.setUnclassifiedRedactor(insert('?'), { allow: ['plan'] }).build();
    expect(engine.redact({ plan: 'pro', method: 'GET', a: 1 })).toEqual({
      plan: 'pro',
      method: 'GET',
      a: '?',
    });
  });
});

describe('reveal', () => {
  test('shows all but credentials and secrets', () => {
    const engine = recommended({ key, reveal: true, classes: { Credential: Own.Secret } }).build();
    const record = {
      email: EMAIL,
      other: DataClass.parse('other/plan').classify('gold'),
      password: 'hunter2',
      typed: [Standard.Credential.classify('a'), Own.Secret.classify('b'), SECRET.classify('c')],
      prompt: 'log in at https://a.example/?token=wq7Zk2pLm9Xv please',
    };
    const shown = engine.redact(record);
    expect({ ...shown, prompt: decodeURIComponent(shown.prompt) }).toEqual({
      email: `<standard/email:${EMAIL}>`,
      other: '<other/plan:gold>',
      password: '[credential]',
      typed: ['[credential]', '[credential]', ''],
      prompt: '<standard/user_content:log in at https://a.example/?token=[credential] please>',
    });
  });

  test('hides a credential inside a value that shows', () => {
    const engine = recommended({ reveal: true }).build();
    expect(
      engine.redact({ email: 'smtp://app:p%40ss9@mail', userId: 'a token=wq7Zk2pL9x' }),
    ).toEqual({
      email: '<standard/email:smtp://app:[credential]@mail>',
      userId: '<standard/user_id:a token=[credential]>',
    });
  });

  test("shows a value under a user's rule, if the rows would not take its whole key", () => {
    const engine = recommended({ reveal: true }).classifyKey('key', Standard.UserId).build();
    const value = 'wq7Zk2pLm9XvT4nB8cR1';
    expect(engine.redact({ cacheKey: value, LOG_KEY: value })).toEqual({
      cacheKey: `<standard/user_id:${value}>`,
      LOG_KEY: '[credential]',
    });
  });

  test('throws in production', () => {
    vi.stubEnv('NODE_ENV', 'production');
    expect(() => recommended({ reveal: true })).toThrow('NODE_ENV is production');
    expect(recommended({ reveal: false }).build().redact(EMAIL)).toBe('[email]');
  });
});

test.each([
  ['user.id', { id: 7, name: '[person_name]' }],
  ['USER', { id: 7, name: 'Jo' }],
  ['**.name', { id: '[user_id]', name: 'Jo' }],
])('exemptPath(%j) turns off the ready paths that it covers', (path, user) => {
  const record = { user: { id: 7, name: 'Jo' } };
  expect(recommended().exemptPath(path).build().redact(record)).toEqual({ user });
});
