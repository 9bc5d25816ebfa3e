import { inspect } from 'node:util';
import { unredacted } from '@blackbar/classify';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Contoso, Email, SECRET } from '../../classify/test/contoso.js';
import { property } from '../../classify/test/properties.js';
import { searching, token } from '../test/searching.js';
import { RedactionEngine, safe } from './index.js';

const engine = searching().build();
const JANE = token('jane@example.com');
const T = token(SECRET);

describe('classifyKey', () => {
  const keys = RedactionEngine.builder()
    .addClassRedactor(Contoso.CustomerIdentifier, { redactText: (text) => `id(${text})` })
    .classifyKey('api key', Contoso.CustomerIdentifier)
    .classifyKey('token', Contoso.CustomerIdentifier)
    .classifyKey('κωδικός', Contoso.CustomerIdentifier)
    .build();

  test.each(
    'apiKey API_KEY x-api-key stripeApikey APIKey accessToken JWTToken a.b.token token2 token[] ΚΩΔΙΚΌΣ'.split(
      ' ',
    ),
  )('takes %s', (key) =>
    expect(keys.redact({ a: [{ [key]: 'v' }] })).toEqual({ a: [{ [key]: 'id(v)' }] }),
  );

  test.each('tokenType total_tokens betoken rapiKey key token.type'.split(' '))(
    'leaves %s',
    (key) => expect(keys.redact({ [key]: 'v' })).toEqual({ [key]: 'v' }),
  );

  test('keeps the shape below the key, and does not search text by itself', () => {
    const id = { bytes: [1], toJSON: () => 'hex', constructor: class {} };
    expect(
      keys.redact({ token: { a: [1, 'b', true, null], id, at: new Date(0) }, text: 'token=b' }),
    ).toEqual({
      token: {
        a: ['id(1)', 'id(b)', true, null],
        id: 'id(hex)',
        at: 'id(1970-01-01T00:00:00.000Z)',
      },
      text: 'token=b',
    });
  });

  test('set-up mistakes name the fix', () => {
    const builder = RedactionEngine.builder();
    expect(() => builder.classifyKey('', Contoso.Payment)).toThrow("such as 'api key'");
    expect(() => builder.classifyKey('*.token', Contoso.Payment)).toThrow('no wildcards');
    expect(() => builder.classifyText('a', Contoso.Payment)).toThrow('regular expression');
    expect(() => builder.classifyText(/a/, Contoso.Payment, 1)).toThrow('a function');
    expect(() => builder.exemptPath('a..b')).toThrow('exemptPath() got a bad path');
  });
});

test('a container beats a path, a path an exemption, that a key, and a key text', () => {
  const own = searching()
    .exemptPath('usage')
    .classifyPath('usage.card', Contoso.Payment)
    .classifyPath('usage.own', Contoso.Payment)
    .classifyKey('pan', Contoso.Payment)
    .build();
  class Shown {
    @unredacted password = 'shown';
  }
  expect(
    own.redact({
      usage: { own: new Email('a'), card: '1234567890', token: 90, note: 'EMP-000001' },
      pan: 'EMP-000002',
      password: safe('token=1 EMP-000003'),
      marked: new Shown(),
    }),
  ).toEqual({
    usage: { own: token('a'), card: '******7890', token: 90, note: 'EMP-000001' },
    pan: '******0002',
    password: 'token=1 EMP-000003',
    marked: { password: 'shown' },
  });
});

test("a pattern's check can clear a match, but not by throwing", () => {
  const own = searching()
    .classifyText(/^A\d/my, Contoso.CustomerIdentifier, (text) =>
      text === 'A3' ? JSON.parse('') : text === 'A1',
    )
    .build();
  expect(own.redact('A1\nA2\nA3')).toBe(`${token('A1')}\nA2\n${token('A3')}`);
});

// In these, $ stands for a secret in the input and for its token in the output.
test.each([
  'GET /invite?page=2&token=$&x=1#top HTTP/1.1',
  'https://a.example/cb#access_token=$&state=1',
  'password=$&locale=en',
  'user%5Bpassword%5D=$&user[token]=$',
  'postgres://bot:$@db.example:5432/app',
  'redis://:$@127.0.0.1',
  "fatal: unable to access 'http://bot:$@127.0.0.1/x/': refused",
  'theme=dark; access_token=$; lang=en',
  'POST / HTTP/1.1\r\nHost: a\r\nX-Token: $\r\nAccept: */*\r\n\r\n',
  'POST / HTTP/1.1\\r\\nHost: a\\r\\nX-Token: $\\r\\nAccept: */*',
  "curl -H 'X-Token: $' https://a.example",
  'level=info msg="signed in" user.password=$ ok=1',
  'level=info password="$" ok=1',
  'msg="failed with password=$" ok=1',
  'Server=a;User Id=b;Password=$;Encrypt=true',
  'Server=a;Password={$};Encrypt=true',
  'git --token=$ --verbose',
  'User(id=1, password=$)',
  'login failed with password: $. Try again',
  'PASSWORD = $',
  '{"user":{"password":"$","plan":"pro"},"token":["$",true]}',
  '{\n  "password": "$",\n  "plan": "pro"\n}',
  'request failed: {"password":"$"} (400)',
  '…"plan":"pro","password":"$',
  'body={\\"password\\":\\"$\\"}',
  'body="{"password":"$"}"',
  JSON.stringify({ log: JSON.stringify({ body: JSON.stringify({ password: '$' }) }) }),
  "{'password': '$', 'n': None}",
  "{b'password': b'$', u'token': u'$', 'n': None}",
  "OrderedDict([('host', 'a'), ('password', '$'), ('n', 1)]) and ('token', 'sms')",
  "{'headers': [(b'host', b'a'), (b'x-token', b'$')], 'n': 'a'}",
  "User { id: 1, token: Secret { parts: [ '$' ] }, plan: 'pro' }",
  "Map(1) { 'password' => '$' }",
  "{ rawHeaders: [ 'Host', 'a', 'X-Token', '$', 'Accept', 'b' ] }",
  '[["host","a"],["x-token","$"]]',
  '[{"name":"X-Token","value":"$"},{"name":"Host","value":"a"}]',
  '[{"key":"user.token","value":{"stringValue":"$"}}]',
  '/login?next=%2Fa%3Ftoken%3D$%26page%3D2&b=1',
  '/login?next=/a?token=$&b=1',
  '/a?q=%7B%22password%22%3A+%22$%22%7D',
])('only the value is replaced in %j', (form) => {
  expect(engine.redact(form.replaceAll('$', SECRET))).toBe(form.replaceAll('$', T));
});

test.each([
  'Invalid token: expired',
  'Failed to send email: connection refused',
  'password: must be longer than 8 characters',
  'column "email": does not exist',
  'token=null password= user=root',
  'headers=[accept:"token", host:"x"]',
  "WHERE kind IN ('token', 'sms') AND plan b's ('password', 'reset')",
  '{"token":null,"password":false,"tokenType":"bearer"}',
  'http://localhost:3000/@scope/a@1 and http://[::1]:80/',
  'email=<CLASSIFIED:contoso/customer_identifier> token=[Redacted]',
  'at token (/app/token:12:3)',
  'C:\\new\\table 100% %zz \\',
])('%j stays', (text) => expect(engine.redact(text)).toBe(text));

test.each([
  ['?email=jane%40example.com&a=%41', `?email=${JANE}&a=%41`],
  ['?password=a+b%2Bc', `?password=${token('a b+c')}`],
  ['?email=jane+x@example.com', `?email=${token('jane+x@example.com')}`],
  ['{"email":"jane\\u0040example.com","a":"\\u0041"}', `{"email":"${JANE}","a":"\\u0041"}`],
  ['/a%20b/EMP%2D000001/c', `/a%20b/${token('EMP-000001')}/c`],
  ['{"password":1234,"a":1}', `{"password":"${token('1234')}","a":1}`],
  ['pg://u:p%40s/s@h/db', `pg://u:${token('p@s/s')}@h/db`],
  ['password=a;b&c,d) next', `password=${token('a;b&c,d')}) next`],
  ["{ password: 'O'Brien' }", `{ password: '${token("O'Brien")}' }`],
  ['Token: Bearer abc.def', `Token: ${token('Bearer abc.def')}`],
  ['token=+1 (555) 010-0123 ok', `token=${token('+1 (555) 010-0123')} ok`],
])('the value in %j is decoded, and taken whole', (text, shown) =>
  expect(engine.redact(text)).toBe(shown),
);

test('what goes back is escaped as its place needs', () => {
  const own = searching()
    .addClassRedactor(Contoso.CustomerIdentifier, { redactText: () => 'a"&\n' })
    .build();
  expect(own.redact('{"url":"/?token=1","token":"b","body":"{\\"token\\":2}"}')).toBe(
    JSON.stringify({
      url: '/?token=a%22%26%0A',
      token: 'a"&\n',
      body: JSON.stringify({ token: 'a"&\n' }),
    }),
  );
});

test('paths and exemptions go on inside text', () => {
  const own = searching()
    .classifyPath('body.user', Contoso.CustomerIdentifier)
    .classifyPath('url.q', Contoso.CustomerIdentifier)
    .classifyPath('headers.host', Contoso.CustomerIdentifier)
    .exemptPath('body.usage.token')
    .build();
  expect(
    own.redact({
      body: '{"user":{"b":2, "a":1},"usage":{"token":"EMP-000001"}}',
      url: new URL('https://a.example/?q=x'),
      headers: [{ name: 'Host', value: 'h' }],
    }),
  ).toEqual({
    body: `{"user":"${token('{"a":1,"b":2}')}","usage":{"token":"EMP-000001"}}`,
    url: `https://a.example/?q=${token('x')}`,
    headers: [{ name: 'Host', value: token('h') }],
  });
});

test("a URL's password is erased by an engine with no rule for it", () => {
  expect(RedactionEngine.builder().searchText().build().redact('pg://u:pw@h')).toBe('pg://u:@h');
});

test('lists of pairs count as objects, and other lists do not', () => {
  const pairs = (value) => ({
    rawHeaders: ['Host', 'token', 'X-Token', value],
    entries: [['token', value]],
    attributes: [{ key: 'user.token', value: { stringValue: value } }],
    fields: ['token', 'plan'],
  });
  expect(engine.redact(pairs('v'))).toEqual(pairs(token('v')));
});

describe('copies', () => {
  test('are found before and after the value, in any encoding, in keys and in a stack', () => {
    const password = 'p"w &é1';
    const record = {
      before: `bad ${password}!`,
      [password]: 1,
      url: `/a/${encodeURIComponent(password)}?${new URLSearchParams({ q: password })}`,
      json: JSON.stringify({ a: `x ${password}` }),
      password,
      err: Object.assign(new Error(`"${password}" is weak`), {
        stack: `Error: "${password}" is weak\nmore`,
      }),
    };
    const shown = token(password);
    expect(engine.redact(record)).toEqual({
      before: `bad ${shown}!`,
      [shown]: 1,
      url: `/a/${shown}?q=${shown}`,
      json: `{"a":"x ${shown}"}`,
      password: shown,
      err: {
        name: 'Error',
        message: `"${shown}" is weak`,
        stack: `Error: "${shown}" is weak\nmore`,
      },
    });
  });

  test('match as whole words, from four characters up, and only within their record', () => {
    const record = { text: 'Jane, Janet and Ann', a: new Email('Jane'), b: new Email('Ann') };
    expect(engine.redact(record).text).toBe(`${token('Jane')}, Janet and Ann`);
    expect(engine.redact('Jane')).toBe('Jane');
  });

  test("take the typed value's class over a pattern's", () => {
    const record = ['by EMP-000001', Contoso.Payment.classify('EMP-000001')];
    expect(engine.redact(record)).toEqual(['by ******0001', '******0001']);
  });

  test('do not rename the key that they stand under, and merge no keys', () => {
    const own = searching()
      .addClassRedactor(Contoso.CustomerIdentifier, { redactText: () => 'x' })
      .build();
    expect(own.redact({ password: 'password', 'EMP-000001': 1, 'EMP-000002': 2 })).toEqual({
      password: 'x',
      x: 1,
      'x (2)': 2,
    });
  });

  test('in a template, a key may stand in the text, and a token is not hashed again', () => {
    expect(engine.format`token=${SECRET} email=${new Email('jane@example.com')}`).toBe(
      `token=${T} email=${JANE}`,
    );
  });
});

test('strict mode searches what it allows', () => {
  const own = searching()
    .setUnclassifiedRedactor({ redactText: () => '*' }, { allow: ['url'] })
    .build();
  expect(own.redact({ url: `/word?token=${SECRET}`, other: 'word', token: 'a' })).toEqual({
    url: `/word?token=${T}`,
    other: '*',
    token: token('a'),
  });
});

test('text that is too long, or in too many layers, is withheld', () => {
  let deep = SECRET;
  for (let i = 0; i < 10; i++) deep = encodeURIComponent(`@${deep}`);
  expect(engine.redact(['a'.repeat(2 ** 24 + 1), `a ${deep} b`])).toEqual([
    '[Truncated]',
    expect.stringMatching(/^a (?:%(?:25)*40)*[^ ]*Truncated[^ ]* b$/),
  ]);
});

const anyText = fc.string({ unit: 'grapheme', maxLength: 12 });
const secret = anyText.map((text) => `${SECRET}${text}z`);
const wrappers = [
  (text) => JSON.stringify({ a: 1, body: text }),
  (text) => `/path?a=1&next=${encodeURIComponent(text)}`,
  (text) => `level=info msg=${JSON.stringify(text)} ok=1`,
  (text) => inspect({ body: text }),
  (text) => `failed: ${text}`,
];
const carriers = [
  (value) => JSON.stringify({ n: [1, {}], password: value }),
  (value) => inspect({ user: { password: value } }),
  (value) => `/?${new URLSearchParams({ a: 'b', password: value })}`,
  (value) => `pg://u:${encodeURIComponent(value)}@h/db`,
];

property(
  'a value under a key is found through any layers of text',
  [secret, fc.constantFrom(...carriers), fc.array(fc.constantFrom(...wrappers), { maxLength: 3 })],
  (value, carry, layers) => {
    const shown = engine.redact(layers.reduce((text, wrap) => wrap(text), carry(value)));
    expect(shown).toContain(token(value));
    expect(shown).not.toContain(SECRET);
  },
  1500,
);

const pieces = [
  ...'{}[]():=,;&?#"\'`\\/%@+ \n',
  'token',
  'password',
  'EMP-000001',
  '://',
  '%22',
  '\\"',
  'a',
  '1234',
  'value',
  'name',
];
const soup = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 40, size: 'max' });

property(
  'no text makes the search fail, or hides a match from it',
  [soup],
  (text) => {
    const shown = engine.redact(`${text} EMP-000002 ${text}`);
    expect(shown).not.toMatch(/RedactionFailed|EMP-000002/);
  },
  3000,
);

property(
  'text with no key and no match stays byte for byte',
  [soup],
  (text) => {
    const clean = text.replace(/token|password|EMP|@/g, 'x');
    expect(engine.redact(clean)).toBe(clean);
  },
  3000,
);

const anyJson = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    soup,
    fc.integer(),
    fc.boolean(),
    fc.array(tie('value')),
    tie('object'),
  ),
  object: fc.dictionary(
    fc.oneof(fc.constantFrom('token', 'a', 'name', 'value', 'b c'), soup),
    tie('value'),
  ),
})).object;

property('JSON stays JSON', [anyJson, fc.constantFrom(0, 2)], (data, indent) => {
  expect(() => JSON.parse(engine.redact(JSON.stringify(data, null, indent)))).not.toThrow();
});
