// Policies, as data. The keys that they name are in the environment of `blackbar()` in the kit.
import { MEMBERS } from './containers.js';
import { path } from './engines.js';

const someClass = (p) => `shop/${p.pick(MEMBERS).toLowerCase()}`;

function rule(p) {
  const normalize = () => (p.chance(0.3) ? { normalize: ['trim', 'lowercase', 'nfc'] } : {});
  return p.oneOf(
    [4, () => ({ redactor: 'hmac', key: 'logs', ...normalize() })],
    [1, () => ({ redactor: 'hmac', key: 'logs', format: 'dotnet' })],
    [1, () => ({ redactor: 'xxh3', key: 'rust', ...normalize() })],
    [1, () => p.trait('showing redactor', { redactor: 'mask', keepLast: 4 })],
    [1, () => p.trait('showing redactor', { redactor: 'passthrough', tag: true })],
    [1, () => ({ redactor: 'replace' })],
    [
      2,
      () =>
        p.trait(
          'fixed redactor',
          p.pick([
            { redactor: 'replace', length: 3 },
            { redactor: 'erase' },
            { redactor: 'insert', text: '[gone]' },
          ]),
        ),
    ],
    p.isModern && [1, () => p.need('siphash', { redactor: 'siphash', key: 'short' })],
  );
}

const KEY_LISTS = [
  [{ env: 'LOG_KEY' }],
  [{ id: '1', env: 'LOG_KEY' }],
  [
    { id: '1', env: 'XXH_KEY' },
    { id: '2', env: 'LOG_KEY', from: '2020-01-01T00:00:00Z' },
    { id: '3', env: 'XXH_KEY', from: '2999-01-01T00:00:00Z' },
  ],
];

function searchFields(p) {
  p.need('search');
  p.trait('searches');
  return {
    ...(p.chance(0.7)
      ? p.need('ready set-up', {
          recommended: p.pick([
            { key: 'logs' },
            {},
            { key: 'logs', strict: true },
            { key: 'short', hash: 'siphash' },
          ]),
        })
      : { searchText: true, keyNames: { password: someClass(p), email: someClass(p) } }),
    ...(p.chance(0.3) && { patterns: [{ pattern: 'EMP-\\d{6}', class: someClass(p) }] }),
    ...(p.chance(0.3) && { exempt: [path(p)] }),
  };
}

export function policy(p, searches) {
  const made = {
    version: 1,
    classes: Object.fromEntries(p.some(1, 4, () => [someClass(p), rule(p)])),
    paths: Object.fromEntries(p.some(1, 4, () => p.trait('paths', [path(p), someClass(p)]))),
    ...(p.chance(0.5) && { fallback: rule(p) }),
    ...(p.chance(0.15) &&
      p.trait('strict', { unclassified: { ...rule(p), allow: ['plan', path(p)] } })),
    ...(p.chance(0.1) && p.trait('limits', { limits: p.pick([{ depth: 2 }, { values: 8 }]) })),
    ...(searches && searchFields(p)),
  };
  const keys = { logs: p.pick(KEY_LISTS), rust: [{ env: 'XXH_KEY' }] };
  if (JSON.stringify(made).includes('"short"')) keys.short = [{ env: 'SIP_KEY' }];
  return { ...made, keys };
}

/** Each makes a policy one that must be refused. */
export const MISTAKES = [
  { version: 2 },
  { colour: 'red' },
  { fallback: { redactor: 'rot13' } },
  { fallback: { redactor: 'hmac', key: 'missing' } },
  { fallback: { redactor: 'mask', keepLast: -1 } },
  { paths: { '': 'shop/id' } },
  { paths: { email: 'no slash' } },
  { limits: { depth: 0 } },
  { keys: { logs: [{ env: 'UNSET' }] }, fallback: { redactor: 'hmac', key: 'logs' } },
];
