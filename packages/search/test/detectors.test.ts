// Key-shaped strings are put together at run time, so that no secret scanner trips on this file.
import { generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { detect } from './detect.js';

/** Each sample marks its values «like this». One with no marks must be left alone. */
function samples(kind: string, texts: string[]): void {
  test.each(texts.map((text, at) => [at, text] as const))('sample %i', (_, marked) => {
    const expected = [...marked.matchAll(/«([^»]*)»/g)].map(([, value]) => `${kind}:${value}`);
    expect(detect(marked.replace(/[«»]/g, '')), marked).toEqual(expected);
  });
}

const body = (length: number, alphabet = 'q7Zk2Lm9XwB4'): string =>
  alphabet.repeat(length).slice(0, length);
const base64url = (value: object): string =>
  Buffer.from(JSON.stringify(value)).toString('base64url');

describe('email addresses', () =>
  samples('Email', [
    'Key (email)=(«jane@example.com») already exists.',
    'Write to «Jane.Doe+shop@mail.example.co.uk».',
    'Jane <«jane@example.com»>,«joe@example.org»;«a@b.co»',
    "VALUES ('«o'brien@example.ie»', N'«jane@example.com»')",
    'mailto:«jane@example.com»?subject=hi',
    '/users/«jane@example.com»/orders',
    '/exports/«jane@example.com».csv',
    'to=«jane@example.com»&x=1',
    '«jane@example.com»:hunter2',
    'smtp://«jane@example.com»:pw@mail.example.com',
    'wait...«jane@example.com».Then go',
    '«josé.müller@bücher.example», «иван@пример.рф», «用户@例子.公司»',
    '«संपर्क@डाटामेल.भारत»',
    '请联系«jane@example.com»谢谢',
    '«jane@xn--bcher-kva.xn--p1ai» «12345678@163.com» «jane@corp.local» «jane@1and1.de»',
    'git@github.com:org/repo ssh://deploy@build.example.com/x deploy@build.example.com:/srv',
    'postgres://app:pw@db.example.com:5432/shop',
    'pkg@1.2.3 pino@10.4.0 @scope/pkg@2.0.0-beta.rc pkg@latest actions/checkout@v4.1.x',
    'at f (/app/node_modules/.pnpm/@babel+core@7.24.0_supports-color@8.1.1/node_modules/a.js:1:2)',
    '.pnpm/left-pad@github.com+org+left-pad@abc123/node_modules',
    'user@host root@localhost.localdomain foo@2x.png logo@2x.min.webp render@main.js:10:4',
    'getty@tty1.service user@1000.service openvpn@office.example.service',
    'java.lang.Object@1a2b3c Binder@41f3a2b.token aes128-gcm@openssh.com',
  ]));

describe('cards', () =>
  samples('PaymentCard', [
    '«4242424242424242», «5555-5555-5555-4444», «2223 0031 2200 3222»',
    '«3782 822463 10005» «378282246310005» «3056 930902 5904» «6011111111111117»',
    'paid «4242 4242 4242 4242» 12/29',
    '«4242 4242 4242 4242» 123',
    '«6205 5000 0000 0000 004»',
    'card number «6205500000000000004», Visa «4222222222222»',
    '«4886514325396»',
    '7,«4242424242424242»,EUR',
    '4242424242424241 6205500000000000004 4102444800000 0000000000000000',
    'blk_4242424242424242 blk_-4242424242424242 0.4242424242424242 4242424242424242.5',
    'x4242424242424242 94242424242424242424 order-4242424242424242 spanId=4242424242424242',
    '0001 4242 4242 4242 4242 0002',
    'card charged at 1748503543012',
  ]));

describe('IBANs', () =>
  samples('BankAccount', [
    'to «DE89370400440532013000».',
    '«GB29 NWBK 6016 1331 9268 19» EUR',
    '«fr1420041010050500013m02606», «NO93-8601-1117-947»',
    'DE89370400440532013001 DE893704004405320130001 XDE89370400440532013000 ZZ89370400440532013000',
  ]));

describe('social security numbers', () =>
  samples('GovernmentId', [
    'for «536-22-8741».',
    'SSN: «536228741», social security number is «536 22 8741»',
    '000-22-8741 666-22-8741 536-00-8741 536-22-0000 1536-22-8741 a-536-22-8741 536-22-8741-2',
    'GET 200 12 4096 536228741 writing 536228741',
  ]));

describe('IP addresses', () =>
  samples('IpAddress', [
    'from «203.0.113.9»:52114, «8.8.8.8», «1.2.3.4».',
    'http://«198.51.100.7»/a /«198.51.100.7»:50010 /bans/«198.51.100.7» root@«198.51.100.7»',
    '«::ffff:203.0.113.9» «203.0.113.1»-«203.0.113.9» «203.0.113.9».443 >',
    '[«2001:db8::1»]:443 «2001:DB8:0:0:8:800:200C:417A». addr:«2a00:1450:4001:81b::200e»',
    '«2001:db8:0:0:0:0:0:1»:2181 «2001:db8::»/32 «2001:db8::10.0.0.1» «2001:db8::1»: refused',
    '10.0.0.5 172.16.0.1 192.168.1.1 127.0.0.1 169.254.0.9 100.64.0.1 224.0.0.251 0.0.0.0 255.255.255.0',
    '::1 :: fe80::1c2d:3e4f:5a6b:7c8d%eth0 fd12:3456:789a:1::1 ff02::fb 0:0:0:0:0:0:0:0:2181',
    '1.2.3.4-beta Chrome/120.0.0.0 version 6.1.7.1 v1.2.3.4 Version=4.0.1.2 Edge/44.18.1.2',
    'Git 1.5.0.2, dpkg (1.15.4.1), login from «2.16.4.7», blocked «2.16.4.7», ping «8.8.4.4»',
    'nginx/1.25.3.1 lib-1.2.3.4.jar pkg==1.2.3.4 Package~amd64~~6.1.1.3 1.3.6.1.4.1 1.2.3.256',
    '12:34:56 2026:10:15:30 5c:50:15:4c:18:13 20:00:00:25:b5:00:00:0f std::cout Face::add dead::beef',
  ]));

describe('phone numbers', () =>
  samples('Phone', [
    '«+14155550132» 200, «+1 415 555 0132» 200, «+44 (0)20 7946 0958».',
    '«+33 1 42 68 53 00», «+49 30/1234567», «(+34) 612 345 678», «+55 (11) 98456-5666»',
    'sms to «+81-90-1234-5678» and «+4915112345678» failed',
    '«(415) 555-0132», «415-555-0132», «1-800-555-0199», «(020) 7946 0958», «415.555.0132x12»',
    'not answering «020 7946 0958», «090-1234-5678» or «06 12 34 56 78»',
    '10:15:30,045 1702 2105 dump: 7f 01 23 45 67 89 00, -0100 200 1234, 0123-4567-8901-2345',
    'Phone: «4155550132»',
    'Tel. «030 1234567» or «0171 2345678»',
    'Call me at «020 7946 0958» tomorrow',
    'Mon numéro de téléphone est «06.12.34.56.78».',
    'Телефон: «8 (495) 123-45-67»',
    '電話番号は«090-1234-5678»です',
    'homePhone «612 345 678»',
    '«0171 2345678» (mobile)',
    '10:15:30 +0000 10:15:30+05:30 +1000 2026 GMT+0200 +37.7749295 1e+1000000000 +1700000000',
    '+999 123 456 789 +20971520 1.0.0+20130313144700 total + 14155550132',
    'call took 1234567 ms, call 1700000000, call failed at 2026-01-15 10:15:30',
    'phone verified at 1700000000, mobile build 20260115, phone sync userId=48213377001',
    'call to 10.250.19.102 failed, hotel 12345678, cell 1234567, Mobile/15E148',
  ]));

describe('credentials', () => {
  const header = base64url({ alg: 'HS256' });
  const jwt = `${header}.${base64url({ sub: '1' })}.${body(43)}`;
  const basic = btoa('jane:pw');
  const pem = generateKeyPairSync('ec', { namedCurve: 'P-256' })
    .privateKey.export({ type: 'pkcs8', format: 'pem' })
    .toString()
    .trim();
  const lines = pem.split('\n');

  samples('Credential', [
    `bad token «${jwt}».`,
    `/verify/«${jwt}»/x «${jwt.slice(0, -50)}»`,
    `«${header}..${body(16)}.${body(40)}.${body(22)}»`,
    `sent Bearer «${body(20)}». Then bearer «${body(9)}==»`,
    'Bearer «open-sesame»',
    `Basic «${basic}» was refused`,
    `key: «${pem}»\nnext`,
    `"«${pem.replaceAll('\n', '\\n')}»"`,
    `«${pem.replaceAll('\n', ' ')}»`,
    `«${pem.slice(0, 120)}»... 80 more characters`,
    `«${lines[0]}\n${lines[1]}\n${lines[2]!.slice(0, 5)}»`,
    `tail: «${lines.slice(2).join('\n')}»`,
    `must start with ${lines[0]} and end with ${lines.at(-1)}`,
    pem.replaceAll('PRIVATE', 'PUBLIC'),
    'Bearer token missing',
    'Bearer undefined',
    'Basic authentication failed; use Bearer authentication, Bearer OAuth2 or Basic auth',
    'Bearer realm="api", error="invalid_token"; a bearer token-based login; Basic configuration',
  ]);
});

describe('what machines write', () =>
  samples('', [
    '1748503543 1748503543012 1748503543012345 1748503543012345678 9223372036854775807',
    '550e8400-e29b-41d4-a716-446655440000 4bf92f3577b34da6a3ce929d0e0e4736 00f067aa0ba902b7',
    '94ae966f0c1d2e3a4b5c6d7e8f9012345678abcd 4611686018427387904 ECONNREFUSED 10.0.0.5:5432',
    'attempt_1445144423722_0020_m_000001_0 2005-06-03-15.42.50.363779 R02-M1-N0-C:J12-U11',
  ]));
