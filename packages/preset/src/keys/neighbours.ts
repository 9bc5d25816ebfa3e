// Keys that mean nothing alone: a sibling names their kind, or they only describe the object around them.
import type { Check, Context, KeyRow } from '../rows/row.js';
import type { StandardKind } from '../standard.js';

/** As in `{ type: 'email', value }`. */
const namedBy = (
  kind: StandardKind,
  name: RegExp,
  value: Check,
  example: [type: string, value: string],
): KeyRow => ({
  words: 'value, identifier, number, address',
  kind,
  key: /^(?:(?:property|field|attribute)_?)?(?:value|identifier|number|address)$/i,
  sibling: [
    'type, kind, system, scheme, channel, Type, propertyName, fieldName, attributeName',
    name,
  ],
  value: [value, 'set'],
  takes: [{ type: example[0], value: `«${example[1]}»` }],
});

/** A user's content has no such children, as any of its keys may be the user's own. A gender's `type` and a birthday's `timestamp` are the data itself. */
const ANY_CLASS: readonly Context[] = [
  'Credential',
  'Email',
  'Phone',
  'PersonName',
  'UserId',
  'DeviceId',
  'BankAccount',
  'PaymentCard',
  'GovernmentId',
  'Location',
];
const is = 'description';

export const NEIGHBOUR_KEYS: readonly KeyRow[] = [
  namedBy('Email', /^(?:\w+_)?e-?mail(?:_?address)?$/i, /^[^\s<>,;]+$/, ['email', 'jane']),
  namedBy(
    'Phone',
    /^(?:\w+_)?(?:phone|mobile|sms|tel|fax)(?:_?number)?$/i,
    /^\+?[\d ().-]{7,20}$/,
    ['sms', '5550109999'],
  ),
  namedBy(
    'GovernmentId',
    /ssn|passport|tax_?id|national_?id|licen[cs]e|(?:_|^)(?:vat|sin|cpf|nino)$/i,
    '5 digits',
    ['us_ssn', '314157716'],
  ),
  namedBy('BankAccount', /^(?:iban|bank_?account)$/i, '5 digits', ['iban', '5339335013']),
  namedBy('PersonName', /^(?:first|last|full|given|family)_?name$/i, 'text', [
    'last_name',
    'Okonkwo',
  ]),
  namedBy('UserId', /^user_?(?:id|name)$/i, 'a login', ['username', 'mokonkwo']),
  namedBy('Credential', /^(?:password|passphrase|otp|totp)$/i, 'text', ['password', 'x1']),
  namedBy(
    'Credential',
    /^(?:\w+[_-])?(?:secret|token|api_?key|bearer)$|^SecureString$/i,
    'opaque',
    ['api_key', 'wq7Zk2pLm9Xv'],
  ),

  {
    words: 'errors, field errors, validation errors, violations',
    opens: 'verdicts',
    isCommon: true,
  },

  {
    words: `at, created, updated, expires, expiry, expiration, expires in, expires on, expiration time, expiry time, expiration date, expiry date,
      exp, iat, nbf, ttl, max age, timestamp, last used, create date, lifetime`,
    is,
    within: ANY_CLASS.filter((kind) => kind !== 'PaymentCard'),
    value: ['a time'],
    leaves: [{ api_key: { created_at: 1711471533, Expiration: '2027-01-01T00:00:00Z' } }],
  },
  {
    words: 'at, created, updated, date, time, on, date created, date updated, modified, changed',
    is,
    within: [...ANY_CLASS, 'Demographic'],
    key: /creat|updat|modif|chang|used|issu|verif/i,
    value: ['a time'],
    leaves: [{ apiKey: { lastUsedDate: '2026-01-01T00:00:00Z' } }],
  },
  {
    // The id of a credential may be the credential, and that of a user names the user.
    words: 'id, sid',
    is,
    within: ['Email', 'Phone', 'BankAccount', 'PaymentCard', 'GovernmentId', 'Location'],
    value: ["a record's id"],
    leaves: [{ bank_account: { id: 'ba_1Pgc79B7WZ' } }],
  },
  {
    words: 'id',
    is,
    within: ['Location'],
    key: /^id$/,
    value: [/^\d+$/],
    leaves: [{ billing_address: { id: 207119551 } }],
  },
  {
    words: 'length, count, rounds, version, default mode',
    is,
    within: ANY_CLASS,
    value: [/^(?:v?\d{1,3}|20\d\d-\d\d-\d\d)$/],
    leaves: [{ password: { minLength: 8 } }],
  },
  {
    words:
      'currency, decision, secret name, type, kind, status, object, scope, scopes, algorithm, alg, provider, issuer, use, brand, mode, strategy',
    is,
    within: ANY_CLASS,
    value: ['a label'],
    leaves: [{ username: { type: 'String' } }, { cardholder: { status: 'active' } }],
  },
  {
    // In a schema, such as JSON Schema's or OpenAPI's.
    words: 'description, title, format, pattern',
    is,
    within: ANY_CLASS,
    sibling: ['type', /^(?:string|number|integer|object|array)$/],
    leaves: [{ email: { type: 'string', description: 'Where we write to' } }],
  },
  {
    words: 'url, uri, endpoint, issuer, href',
    is,
    within: ['Credential'],
    key: /^(?!.*hook)/i,
    value: ['an endpoint'],
    leaves: [{ token: { url: 'https://id.example.org/oauth2/exchange' } }],
  },
  {
    words: 'path, domain, same site, priority',
    is,
    within: ['Credential'],
    key: /^(?:path|domain|same_?site|priority)$/i,
    value: ['a label'],
    leaves: [{ cookie: { options: { sameSite: 'lax', path: '/shop' } } }],
  },
  {
    words: 'name',
    is,
    within: ['Credential'],
    key: /^name$/i,
    value: ['a label', 'alone or beside a value'],
    leaves: [{ imagePullSecrets: [{ name: 'registry-pull' }] }],
  },

  // A detector would take these for a person's: a version for an address, an id for a card. In text, the
  // detectors look at the words before a value themselves.
  {
    words: 'version',
    is: 'plain',
    isCommon: true,
    value: [/^\d{1,3}(?:\.\d{1,3}){3}$/],
    leaves: [{ version: '81.2.69.142' }],
  },
  {
    words: 'id, offset, seq, nonce, seed',
    is: 'plain',
    isCommon: true,
    value: ['text', /^\d{13,19}$/],
    leaves: [{ id: '5105105105105100' }],
  },
  {
    words: 'message id, in reply to',
    is: 'plain',
    value: [/^<[^\s<>]+>$/],
    outranks: true,
    leaves: [{ messageId: '<a1@example.com>' }],
  },
];
