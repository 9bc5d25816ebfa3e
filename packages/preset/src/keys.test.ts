import { expect, test } from 'vitest';
import { ready, token } from '../test/ready.js';
import { recommended } from './index.js';

const named = recommended().build();
const VALUE = 'wq7Zk2pLm9Xv';

test.each(
  Object.entries({
    credential: `password passwd pwd DB_PASS newpassword password2 password_confirmation secret
      client_secret SECRET_KEY_BASE apikey x-api-key AWS_SECRET_ACCESS_KEY privateKey token
      accesstoken refresh_token csrfmiddlewaretoken XSRF-TOKEN _csrf authorization auth
      proxy-authorization credentials session sessionid PHPSESSID connect.sid otp cvv salt sig
      X-Amz-Signature X-Amz-Credential X-Amz-Security-Token X-Goog-Signature AWSAccessKeyId
      code_verifier refreshTokenValue http.request.header.authorization`,
    email: 'email userEmail email_address e-mail user.email',
    person_name: 'firstName last_name surname user.full_name',
    ip_address: 'client.address http.client_ip REMOTE_ADDR x-real-ip cf-connecting-ip',
    user_id: 'userId username customer_id enduser.id user.id',
    device_id: 'deviceId device.id idfa session.id',
    bank_account: 'iban accountNumber',
    government_id: 'ssn passportNumber tax_id',
    location: 'street addressLine1 postal_code shippingAddress latitude geo.locality.name',
    demographic: 'dob dateOfBirth gender',
    special_category: 'diagnosis religion ethnicity',
    user_content: `gen_ai.prompt gen_ai.input.messages gen_ai.prompt.0.content db.query.parameter.0
      db.query.parameter.surname_of_guest`,
  }),
)('names of %s', (name, keys) => {
  for (const key of keys.split(/\s+/)) {
    expect(named.redact({ [key]: VALUE })).toEqual({ [key]: `[${name}]` });
  }
});

test.each([
  ['phone=555-010-9999 ok', 'phone=[phone] ok'],
  [`password=${VALUE} user=root`, 'password=[credential] user=root'],
  [`/cb?code=${VALUE}&state=xyz`, '/cb?code=[credential]&state=xyz'],
  [`/f?sv=2022&sig=${VALUE}&sp=r`, '/f?sv=2022&sig=[credential]&sp=r'],
  [`/maps?key=${VALUE}${VALUE}&zoom=3`, '/maps?key=[credential]&zoom=3'],
  [
    `LOG_KEY=${VALUE}${VALUE} CACHE_KEY=a1b2c3d4e5f6a7b8c9d0`,
    'LOG_KEY=[credential] CACHE_KEY=a1b2c3d4e5f6a7b8c9d0',
  ],
  [
    `mysql --password ${VALUE} --db-token "a b" -v`,
    'mysql --password [credential] --db-token "[credential]" -v',
  ],
  [`curl -u bot:${VALUE} http://a`, 'curl -u bot:[credential] http://a'],
  [
    `update a set password = '${VALUE}' where b.user_id = 42`,
    "update a set password = '[credential]' where b.user_id = [user_id]",
  ],
  ['password=@dmin123 userId=jane.doe', 'password=[credential] userId=[user_id]'],
  ['secret=top.secret', 'secret=[credential]'],
  [
    `{"pin":"1234","password":"must be longer: ${VALUE}"}`,
    '{"pin":"[credential]","password":"[credential]"}',
  ],
  ['userId=42 lat=59.91387', 'userId=[user_id] lat=[location]'],
])('in text: %s', (text, shown) => {
  expect(decodeURIComponent(named.redact(text))).toBe(shown);
});

test.each([
  [
    { name: 'Jane Doe', phone: '5550109999' },
    { name: '[person_name]', phone: '[phone]' },
  ],
  [{ address: { city: 'Oslo' } }, { address: { city: '[location]' } }],
  [{ address: '12 High Street' }, { address: '[location]' }],
  [
    { lat: 59.9, lng: 10.7 },
    { lat: '[location]', lng: '[location]' },
  ],
  [
    { number: '5105105105105101', cvc: 1 },
    { number: '************5101', cvc: '[credential]' },
  ],
  [
    { role: 'user', content: 'Hello' },
    { role: 'user', content: '[user_content]' },
  ],
  [
    { grant_type: 'x', code: 'abc' },
    { grant_type: 'x', code: '[credential]' },
  ],
  [
    { user: { id: 7, ip_address: '10.0.0.5', plan: 'pro' } },
    { user: { id: '[user_id]', ip_address: '[ip_address]', plan: 'pro' } },
  ],
])('by the fields beside it: %j', (record, shown) => {
  expect(named.redact(record)).toEqual(shown);
});

test.each([
  ['cookie', 'a=one; b="t=2"; bare', 'a=#; b=#; #'],
  ['cookie', 'dG9rZW4=', '#'],
  ['cookies', ['a=one', 'b=two'], ['a=#', 'b=#']],
  ['cookies', { a: 'dG9r=ZW4' }, { a: '#' }],
  ['http.request.header.cookie.theme', 'one', '#'],
  [
    'set-cookie',
    'a=one; Expires=Wed, 21 Oct 2026 07:28:00 GMT; Secure, b=two; Path=/',
    'a=#; Expires=Wed, 21 Oct 2026 07:28:00 GMT; Secure, b=#; Path=/',
  ],
  ['set-cookie', ['a=; Max-Age=0'], ['a=; Max-Age=0']],
])('each value of %s: %j', (key, value, shown) => {
  const text = JSON.stringify(named.redact({ [key]: value })[key]);
  expect(JSON.parse(text.replaceAll('[credential]', '#'))).toEqual(shown);
});

test("each of a client's addresses has its own token", () => {
  const [a, b] = [token('10.0.0.5'), token('fd00::1')];
  expect(ready.redact({ 'x-forwarded-for': '10.0.0.5:81, [fd00::1]:82,unknown' })).toEqual({
    'x-forwarded-for': `${a}:81, [${b}]:82,unknown`,
  });
  expect(ready.redact({ forwarded: 'for=10.0.0.5;proto=https, for="[fd00::1]"' })).toEqual({
    forwarded: `for=${a};proto=https, for="[${b}]"`,
  });
  expect(ready.redact({ remoteAddress: '::ffff:10.0.0.5' })).toEqual({ remoteAddress: a });
});

test.each([
  { tokenType: 'bearer', total_tokens: 90, emailVerified: true, cacheKey: 'a' },
  { nextPageToken: VALUE, tokens: { input: 3 }, emails: 4, pass: 10, credentials: 'include' },
  { name: 'send-welcome', code: 'ECONNRESET', state: 'open', address: '10.0.0.5', port: 5432 },
  { PWD: '/home/app', full_name: 'acme/shop', location: '/next', lat: 12.5, zip: 'a.zip' },
  { 'server.address': '93.184.216.34', 'http.route': '/users/:id', 'process.user.id': 0 },
  { params: { page: '2' }, query: { a: 'b' }, detail: 'Not found', name: 'git', args: ['pull'] },
  {
    email: 'sent',
    emails: { sent: 3 },
    password: ['is too short'],
    isEmail: 'email must be an email',
  },
])('fields that stay: %j', (record) => {
  expect(ready.redact(record)).toEqual(record);
});

test.each([
  'authentication failure; logname= uid=0 euid=0 tty=ssh ruser= rhost=10.0.0.5  user=root',
  'relayout token=Token{78af589 ActivityRecord{3b1 u0 com.app/.Main t7}} userId=0',
  'release token=android.os.BinderProxy@2bd79ce, appToken=AppWindowToken{9f4ef63 token=null}',
  'Expiring session: 0x14ed93111f20005, sessionid=0x24ede63a01b0003 timeout=10000',
  'allowed=true ugi=hdfs ip=10.0.0.5 cmd=open address=10.0.0.6:50010 name=eth0 state=UP code=137',
  'sudo: app : TTY=pts/0 ; PWD=/home/app ; USER=root ; COMMAND=/bin/ls',
  "Access denied for user 'app'@'10.0.0.5' (using password: YES)",
  'pass=2 sig=9 pin=17 lat=12.5 cookie=0x0 phone=0 deviceId=4 sid=S-1-5-18 auth=basic',
  'GET /a?code=404&key=home&prompt=consent&pageToken=Cg0KC2E 200',
  "Unexpected token: '}' in password policy",
  'update users set password = $1, email = $2 where user_id = $3',
  'update users set password = ?, email = ? where user_id = ?',
  'select 1 from a, b where a.user_id = b.id and a.email = b.email and password = :password',
  'select 1 from a where user_id = any($1) and email = lower($2) and token = @p3',
  'SELECT "u"."email" AS "u_email" FROM "u" JOIN "p" ON "p"."userId"="u"."id" AND "p"."email" = "u"."email"',
  'SELECT 1 FROM `users` JOIN `p` ON `p`.`user_id` = `users`.`id`',
  'token: expired',
  'Install: passwd:amd64 (4.13), python3-jwt:amd64 (2.6.0-1, automatic)',
  'usage: run --token <token> --password PASSWORD, and --secret is required',
  'docker run -u 1000:1000 --password-stdin app',
])('a line that stays: %s', (line) => {
  expect(ready.redact(line)).toBe(line);
});

test('an ordinary word in a cookie, a parameter or a prompt has no copies', () => {
  const record = {
    level: 'error',
    msg: `en-US text for 1000 users, ${VALUE}, Ann Lee`,
    cookie: `lang=en-US; view=error; sid=${VALUE}`,
    db: { query: 'select $1, $2, $3', params: ['users', 1000, 'Ann Lee'] },
    chat: { role: 'user', content: [{ type: 'text', text: 'Hi' }] },
  };
  expect(named.redact(record)).toEqual({
    level: 'error',
    msg: 'en-US text for 1000 users, [credential], [user_content]',
    cookie: 'lang=[credential]; view=[credential]; sid=[credential]',
    db: { query: 'select $1, $2, $3', params: Array(3).fill('[user_content]') },
    chat: { role: 'user', content: [{ type: 'text', text: '[user_content]' }] },
  });
});

test('an outgoing header keeps its name', () => {
  const headers = { 'x-api-key': ['X-Api-Key', VALUE], 'set-cookie': ['set-cookie', ['a=b']] };
  expect(named.redact({ msg: 'bad X-Api-Key', headers })).toEqual({
    msg: 'bad X-Api-Key',
    headers: {
      'x-api-key': ['X-Api-Key', '[credential]'],
      'set-cookie': ['set-cookie', ['a=[credential]']],
    },
  });
});
