import { rulesOf } from '@blackbar/engine';
import fc from 'fast-check';
import { expect } from 'vitest';
import { property } from '../../classify/test/properties.js';
import { knownKey } from '../../hash/test/keys.js';
import { recommended, Standard } from './index.js';

const builder = recommended({ key: knownKey(32) })
  .classifyKey('größe', Standard.UserId)
  .classifyKey('line 2', Standard.UserId)
  .classifyPath('a.*.b', Standard.UserId)
  .classifyPath('**._ref', Standard.UserId)
  .classifyPath('any.*.*', Standard.UserId);
const [quick, thorough] = [builder.build(), builder.build()];
Object.assign(rulesOf(thorough, 'the test').signs, { areIn: () => true, areAssumed: () => true });

const key = fc.constantFrom(
  ...['a', 'b', '_ref', 'user', 'id', 'geo', 'reqId', 'page', 'name', 'value', 'statusCode', 'x y'],
  ...['i_p', 'ip', 'pw', 'SSN', 'e–mail', 'to\u212aen', 's3key', 'oldPasswordText'],
  ...['password2', 'api key', 'X-Api-Key', 'Größe', 'line2', 'db.query.parameter', 'rawHeaders'],
);
const value = fc.constantFrom(
  ...[
    'v',
    'k3v9x7q2m',
    '12345',
    'cookie',
    'a+b',
    'a%40b.co',
    'ftp://u:p@h',
    'a\\nb',
    'code=abcdef&state=1',
    'PASS k3v9x7q2m',
  ],
);
const { text } = fc.letrec((tie) => ({
  text: fc.oneof(
    { maxDepth: 4 },
    value,
    fc
      .tuple(
        fc.constantFrom(
          ...['K=V', '?K=V', 'K: V', 'K : V', '{"K":"V"}', '{"K":V}', "{ K: 'V' }", "'K' => 'V'"],
          ...[
            'K.V',
            'K[V]=v',
            '[["K","V"]]',
            '["K","V"]',
            '{"name":"K","value":"V"}',
            'K V',
            'a:K:V',
            '/K:V',
            '{"a:K:1":"V"}',
            '--b\nContent-Disposition: form-data; name=K\n\nV',
            '<K>V</K>',
            '<K><![CDATA[V]]></K>',
            'K: |\n  V',
            '<a name="K" value="V">',
            '\x1b[1mK\x1b[0m: V',
          ],
        ),
        key,
        tie('text'),
      )
      .map(([form, name, inner]) => form.replace(/[KV]/g, (slot) => (slot === 'K' ? name : inner))),
  ),
}));

property(
  'the quick pass for signs never changes a result',
  [fc.constantFrom('message', 'a', 'any', 'user'), text],
  (field, given) => {
    expect(quick.redact({ [field]: given })).toEqual(thorough.redact({ [field]: given }));
    expect(quick.redact(given)).toBe(thorough.redact(given));
  },
  2000,
);
