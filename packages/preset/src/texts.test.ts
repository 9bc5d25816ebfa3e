// Realistic records, with what must be found in each and what must stay.
import { expect, test } from 'vitest';
import { EMAIL, JANE, ready, token } from '../test/ready.js';

test.each([
  'postgres://app:«2024#Hunter»@db/app',
  'postgres://app:«123/Hunter2»@db/app',
  'https://app:«7;Hunter»@db/app',
  'amqp://app:«Hun@ter/2pw»@db/app',
  'http://DOM\\app:«Hunter2pw»@proxy/',
  'https://«a1b2c3d4e5f6a7b8c9d0e1f2»@git.corp/x.git',
  'dial app:«Hunter2pw»@tcp(db:3306)/x',
  '--b\r\nContent-Disposition: form-data; name="user[password]"\r\n\r\n«a b\r\n--c»\r\n--b\r\nContent-Disposition: form-data; name="page"\r\n\r\n2\r\n--b--',
  '--b\nContent-Type: text/plain\ncontent-disposition: form-data; filename="a"; name=token\nX: y\n\n«cut sho»',
  '--b\r\nContent-Disposition: form-data; name="password"\r\n\r\n\r\n--b\r\nContent-Disposition: form-data; name="meta"\r\n\r\n{"token":"«a»"}\r\n--b--',
  'Password=«correct horse»;Server=x',
  'jdbc:oracle:thin:app/«Hunter2pw»@db:1521/x',
  'Command failed: mysqldump -u root -p«Hunter2pw» -P 3306 app',
  'Command failed: mysql -u root -p app',
  'docker login -u ci -p "«a b»" && docker run -p 80:80 app',
  'sshpass -p «Hunter2pw» ssh -p 22 host',
  'redis-cli -h cache -a «Hunter2pw» ping',
  "CREATE ROLE app WITH PASSWORD '«it''s»' LOGIN",
  "ALTER USER 'app' IDENTIFIED WITH sha2 BY '«Hunter2pw»'",
  '<input name="user[password]" type="text" value="«a b»"><add key="page" value="2"/>',
  'email: queued',
  'Result=fail;SessionId=«a8Fk29dLq0zXw71b» was rejected',
  'password=«Sunshine» Login failed, as «Sunshine» is too common',
  '<input name="password" value="«ab\\"cd»">',
  'find /var/lib/mysql -type f -print; docker run --name mysql -p3306:3306; sshpass -e ssh -p 2222',
  'docker login --password-stdin && docker run -p 8080:80; redis-cli ping && ls -a /data',
  'Object identified by "sku-12" not found',
  '"lodash" <npm@4.17.21>',
  'secret: Not Found',
  'Could not open Server=db;Password=«horse» in time',
  'db:\n  password: |-\r\n    «one\r\n\r\n    two: 2»\n  note: >\n    kept\nport: 1',
  '<Password>\n<![CDATA[«a<b»]]></Password><page><![CDATA[2]]></page><token><![CDATA[«cut sho»',
  '<a:Password Type="text">«Hunter 2»</a:Password><page>2</page>',
  "{ password: \x1b[32m'«Hunter2pw»'\x1b[39m, page: \x1b[33m2\x1b[39m }",
  'http://registry:4873/@scope/name and postgres://db:5432/app?options=a@b',
  'Failed to fetch secret: AccessDenied',
  'Failed to send email: 550 5.1.1 mailbox unavailable',
  "select count(*) from jobs where status = 'open'",
  "select * from `a` where `password` = '«x1»' or api_key like '«x2%»' or otp in ('«1234»', '«5678»')",
  "select * from a where lower(\"secret\") = lower('«x1»') and kind in ('a')",
  "no token in 'config.js'",
  '[client [ip_address]:5000] refused',
  'GET /verify?token=«wq7Zk2pL»: {"n":"abc"}',
  'GET /verify?token=[credential]: {"n":"abc"}',
])('%j', (marked) => {
  expect(ready.redact(marked.replace(/[«»]/g, ''))).toBe(
    marked.replace(/«[^»]*»/g, '[credential]'),
  );
});

test.each([
  ['fullName=Jane Roe signed up', `fullName=${token('Jane Roe')} signed up`],
  ...[
    `Invalid enum value. Expected 'a' | 'b', received '«Ann»'`,
    "Invalid enum value. Expected 'a', received '«Ann»', Required\n    at parse (a.js:1:1)",
    'U validation failed: b: `«Anna»` is not a valid enum value for path `b`.',
    'Cast to Number failed for value "«Ann»\n    at cast (a.js:1:1)',
    'Cast to ObjectId failed for value "«Ann»" (type string) at path "_id" for model "User"',
    'Variable "$age" got invalid value "«Ann Roe»"; Int cannot represent non-integer value: "«Ann Roe»"',
    `Unexpected token 'A', ..."«ickname": Ann Roe}»" is not valid JSON`,
  ].map((marked) => [marked.replace(/[«»]/g, ''), marked.replace(/«[^»]*»/g, '[user_content]')]),
  [`550 User Unknown <${EMAIL}>`, `550 User Unknown <${JANE}>`],
  ['email=mildred', `email=${token('mildred')}`],
  ['jane@cafe24.shop', token('jane@cafe24.shop')],
  ['<b>jane&#64;example&#x2E;com</b>', `<b>${JANE}</b>`],
  [`\x1b[32m${EMAIL}\x1b[39m\x1b[0m.`, `\x1b[32m${JANE}\x1b[39m\x1b[0m.`],
  [
    '"password" with value "a b" fails to match',
    '"password" with value "[user_content]" fails to match',
  ],
  ["syntax to use near 'Ann', 'b')' at line 1", "syntax to use near '[user_content]' at line 1"],
])('%j', (text, shown) => {
  expect(ready.redact(text)).toBe(shown);
});

test.each([
  [[{ Name: 'DB_PASSWORD', Value: 'a' }], [{ Name: 'DB_PASSWORD', Value: '[credential]' }]],
  [{ headers: ['authorization', 'a'] }, { headers: ['authorization', '[credential]'] }],
  [{ email: `Jo <${EMAIL}>` }, { email: `${token('jo')} <${JANE}>` }],
  [{ phone: 'n/a' }],
  [
    { firstName: 'Mary/Jane', fullName: '<b>Zoe</b>' },
    { firstName: token('Mary/Jane'), fullName: token('<b>Zoe</b>') },
  ],
  [
    {
      to: `Jane Roe <${EMAIL}>, "Roe, J." <${EMAIL}>`,
      cc: { name: 'jo', address: EMAIL },
      msg: `Recipient <${EMAIL}>`,
    },
    {
      to: `${token('Jane Roe')} <${JANE}>, "${token('Roe, J.')}" <${JANE}>`,
      cc: { name: token('jo'), address: JANE },
      msg: `Recipient <${JANE}>`,
    },
  ],
  [
    { instancePath: '/nick', data: 'Ann' },
    { instancePath: '/nick', data: '[user_content]' },
  ],
  [
    { password_new: 'a', passwordPlain: 'b' },
    { password_new: '[credential]', passwordPlain: '[credential]' },
  ],
  [
    { name: 'Jane Roe', contact_email: EMAIL },
    { name: token('Jane Roe'), contact_email: JANE },
  ],
  [{ email: 'jane%40example.com' }, { email: JANE }],
  [
    { name: 'Jane Roe', email: EMAIL, address: { line1: '12 High St', city: 'Oslo' } },
    { name: token('Jane Roe'), email: JANE, address: { line1: '[location]', city: '[location]' } },
  ],
  [
    { messages: [{ role: 'user', content: 'I am ill' }] },
    { messages: [{ role: 'user', content: '[user_content]' }] },
  ],
  [
    { path: ['a'], message: 'Bad', input: 'mine' },
    { path: ['a'], message: 'Bad', input: '[user_content]' },
  ],
  [
    { url: '/cart', host: 'shop.example.com', cookie: 'to=%2Fcart; site=shop.example.com' },
    { url: '/cart', host: 'shop.example.com', cookie: 'to=[credential]; site=[credential]' },
  ],
  [
    { token: { type: 'access', id: 'k3v9x7q2' }, msg: 'access denied to k3v9x7q2' },
    { token: { type: 'access', id: '[credential]' }, msg: 'access denied to [credential]' },
  ],
  [{ email: ['Invalid email address'], password: ['Too small: expected >=8 characters'] }],
  [
    {
      version: '4.2.1.7',
      traceId: '4532015112830366',
      messageId: '<abc-123@mail.x.com>',
      emails: 4,
    },
  ],
])('an object and its JSON get the same rules: %j', (record, shown = record) => {
  expect(ready.redact(record)).toEqual(shown);
  expect(JSON.parse(ready.redact(JSON.stringify(record)))).toEqual(shown);
});

test("a flag names the value after it in a command's arguments", () => {
  expect(ready.redact(['--password', 'a', '--token', '--page', '2'])).toEqual([
    ...['--password', '[credential]', '--token', '--page', '2'],
  ]);
});

test('a name has one token, however SQL escapes its quote', () => {
  const token = ready.redact({ last_name: "O'Brien" }).last_name;
  for (const name of ["O''Brien", "O\\'Brien"])
    expect(ready.redact(`where last_name = '${name}'`)).toBe(`where last_name = '${token}'`);
});

test('a login at an IP address leaves that address its token', () => {
  expect(ready.redact('auth=john.doe@203.0.113.9')).toBe(`auth=john.doe@${token('203.0.113.9')}`);
});
