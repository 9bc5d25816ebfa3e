// Keys, values and texts as they turn up in logs. These are data, where other files give source.
import { pickValue } from './unrepeated.js';

const NAMES = ['Jane Doe', 'John Roe', 'Zoë Müller', "O'Brien", '山田 太郎'];
const EMAILS = ['jane@example.com', 'John.Roe+shop@Example.org', 'z@mail.example.net'];
export const SECRETS = [
  'opensesame',
  'p@ss/w0rd-hunter22',
  'wq7Zk2pL9x',
  'two words',
  'a"b\\c&d=e',
];
const CARDS = ['5105105105105100', '4111 1111 1111 1111', '3782-822463-10005'];
const PHONES = ['+44 20 7946 0958', '(202) 555-0143', '+12025550143'];
const ADDRESSES = ['203.0.113.7', '2001:db8::8a2e:370:7334', '::ffff:198.51.100.23', '10.0.0.8'];
const ODD = ['', ' ', 'a\nforged line', '"quoted"', '100%', '%s', '😀', '\ud800', '\u001b[31mred'];
const HARMLESS = ['pro', 'GET', '/cart', 'ok', 'required', 'v1.2.3', '2024-05-01T10:00:00Z'];

/** What 95b716b took for secrets, in the texts below. */
export const DESCRIPTIONS = ['access', '2027-01-01', 'USDC', '30546173_4261722401'];
export const DESCRIBED = [
  '{"token":{"type":"access","expires":"2027-01-01","value":"wq7Zk2pL9x"}}',
  'swap token=USDC',
  'Session: 30546173_4261722401 initialized',
];

const base64url = (data) => Buffer.from(JSON.stringify(data)).toString('base64url');

/** Put together here, so that no scanner takes this file for a leak. */
const CREDENTIALS = [
  [base64url({ alg: 'HS256' }), base64url({ sub: '42' }), 'c2lnbmF0dXJlLW1hZGUtdXA'].join('.'),
  ['AK', 'IA', 'Q3ZX7MADEUP4KEY2'].join(''),
  ['gh', 'p_', 'Ab3dE6gH9jK2mN5pQ8sT1vW4yZ7bC0eF3hJ6'].join(''),
  ['sk', 'live', '51HxMadeUp7Zk2pL9xQ4rT8vB'].join('_'),
  [
    '-----BEGIN',
    'PRIVATE KEY-----\nTUFERSBVUCBLRVkgTUFERSBVUA==\n-----END',
    'PRIVATE KEY-----',
  ].join(' '),
];

/** Keys, each with the values that it usually holds. */
const FIELDS = [
  [['plan', 'method', 'status', 'tokenType', 'cacheKey', 'route'], HARMLESS],
  [['email', 'userEmail', 'Email', 'contact'], EMAILS],
  [['password', 'token', 'apiKey', 'x-api-key', 'client_secret', 'sessionId', 'otp'], SECRETS],
  [['name', 'firstName', 'fullName', 'surname'], NAMES],
  [['card', 'cardNumber'], CARDS],
  [['phone', 'mobile'], PHONES],
  [['ip', 'remoteAddress', 'x-forwarded-for'], ADDRESSES],
  [
    ['userId', 'id', 'username', 'deviceId'],
    ['u-1042', '884213', 'jdoe77'],
  ],
  [
    ['iban', 'ssn', 'street', 'dateOfBirth'],
    ['GB82 WEST 1234 5698 7654 32', '078-05-1120', '1 Elm Street', '1990-02-03'],
  ],
  [
    ['authorization', 'cookie'],
    ['Bearer wq7Zk2pL9x', 'Basic YXBwOm9wZW5zZXNhbWU=', 'sid=wq7Zk2pL9x; next=/cart'],
  ],
];

/** The generated values that are distinctive, as docs/search.md has it, and so have copies, less those that hold another. */
export const DISTINCTIVE = [
  ...FIELDS.slice(1).flatMap(([, values]) => values),
  ...CREDENTIALS,
].filter((value) => !/two words|Bearer|\/cart/.test(value));

export const PLAIN_KEYS = [
  'user',
  'email',
  'name',
  'id',
  'items',
  'password',
  'plan',
  'req',
  'data',
];
export const ODD_KEYS = [
  'user.email',
  'EMAIL',
  '0',
  '',
  'a b',
  'message',
  'stack',
  'jane@example.com',
];

/** A key and a value that fits it. */
export function field(p) {
  const [keys, values] = p.pick(FIELDS);
  return [p.pick(keys), pickValue(p, values)];
}

export const word = (p) => p.oneOf([6, () => field(p)[1]], [1, () => p.pick(ODD)]);

const detectable = (p) =>
  pickValue(
    p,
    p.pick([
      EMAILS,
      CARDS,
      PHONES,
      ADDRESSES,
      CREDENTIALS,
      ['EMP-004711', 'DE89370400440532013000'],
    ]),
  );

const joined = (pairs, write, separator) => pairs.map(([k, v]) => write(k, v)).join(separator);
const json = (pairs) => JSON.stringify(Object.fromEntries(pairs));
const query = (pairs) => joined(pairs, (k, v) => `${k}=${encodeURIComponent(v)}`, '&');

export const logfmt = (pairs) =>
  joined(pairs, (k, v) => `${k}=${/[ "=]/.test(v) ? JSON.stringify(v) : v}`, ' ');

/** Each writes pairs in one of the formats that the search reads. */
const FORMATS = [
  logfmt,
  json,
  (pairs) => `/invite?${query(pairs)}`,
  (pairs) => `https://shop.example/cb#${query(pairs)}`,
  (pairs) => `sent ${JSON.stringify(json(pairs))} twice`,
  (pairs) => `next=${encodeURIComponent(`/login?${query(pairs)}`)}`,
  (pairs) => joined(pairs, (k, v) => `user[${k}]=${encodeURIComponent(v)}`, '&'),
  (pairs) => joined(pairs, (k, v) => `${k}: ${v}`, '\r\n'),
  (pairs) => `config:\n${joined(pairs, (k, v) => `  ${k}: |\n    ${v}`, '\n')}`,
  (pairs) => `Server=db;${joined(pairs, (k, v) => `${k}=${v}`, ';')};`,
  (pairs) => `{ ${joined(pairs, (k, v) => `${k}: '${v}'`, ', ')} }`,
  (pairs) => `[${joined(pairs, (k, v) => `('${k}', '${v}')`, ', ')}]`,
  (pairs) => joined(pairs, (k, v) => `<${k}>${v.replace('@', '&#64;')}</${k}>`, ''),
  (pairs) => joined(pairs, (k, v) => `<input name="${k}" value="${v}">`, ''),
  (pairs) => `deploy ${joined(pairs, (k, v) => `--${k} ${v}`, ' ')}`,
  (pairs) => joined(pairs, (k, v) => `\u001b[32m${k}\u001b[0m=${v}`, ' '),
  (pairs) =>
    joined(
      pairs,
      (k, v) => `--b\r\nContent-Disposition: form-data; name="${k}"\r\n\r\n${v}\r\n`,
      '',
    ) + '--b--',
  ([[k, v]]) =>
    `duplicate key value violates unique constraint "u". Key (${k})=(${v}) already exists.`,
  ([[k, v]]) =>
    `E11000 duplicate key error collection: shop.users index: ${k}_1 dup key: { ${k}: "${v}" }`,
  ([[k, v]]) => `Duplicate entry '${v}' for key 'users.${k}'`,
  ([[k, v]]) => `select * from users where ${k} = '${v}' and a.user_id = b.id`,
  ([[, v]]) => `postgres://app:${encodeURIComponent(v)}@db/shop`,
  ([[, v]]) => `curl -u app:${v} https://shop.example`,
];

/** A text with something to find: by a detector, by a key inside it, or as a copy of a field. */
export function prose(p) {
  return p.oneOf(
    [2, () => `no seat for ${field(p)[1]} today`],
    [
      2,
      () => `${p.pick(['', 'from ', '<', 'x='])}${detectable(p)}${p.pick(['', '.', '> failed'])}`,
    ],
    [1, () => `${pickValue(p, NAMES)} <${pickValue(p, EMAILS)}>`],
    [
      1,
      () =>
        `tried ${encodeURIComponent(pickValue(p, SECRETS))} and ${JSON.stringify(pickValue(p, SECRETS))}`,
    ],
    [6, () => p.pick(FORMATS)(p.some(1, 3, () => field(p)))],
  );
}

/** A word, or in a program that searches, as often a text with something to find. */
export const text = (p) => (p.chance(p.has('searches') ? 0.5 : 0.1) ? prose(p) : word(p));

/** JSON data, as an application would log it. */
export function jsonRecord(p, depth = 2) {
  const entries = p.some(1, 5, () =>
    p.oneOf(
      [5, () => field(p)],
      [2, () => [p.pick(['msg', 'url', 'detail']), prose(p)]],
      [1, () => [field(p)[0], pickValue(p, [7, 884213, -1.5, true, null])]],
      depth > 0 && [2, () => [p.pick(PLAIN_KEYS), jsonRecord(p, depth - 1)]],
      depth > 0 && [
        1,
        () => [
          p.pick(PLAIN_KEYS),
          p.some(0, 3, () => (p.chance(0.5) ? jsonRecord(p, 0) : word(p))),
        ],
      ],
    ),
  );
  // No value repeats by chance there, so this is its one kind of copy.
  if (p.has('unrepeated values') && p.chance(0.15)) {
    const password = pickValue(p, SECRETS);
    const pair = [
      ['password', password],
      ['note', `tried ${password} twice`],
    ];
    entries.push(...(p.chance(0.5) ? pair : pair.reverse()));
  }
  return Object.fromEntries(entries);
}
