import { readFileSync } from 'node:fs';
import { engineFromPolicy, PolicyError } from '@blackbar/policy';
import fc from 'fast-check';
import { expect } from 'vitest';
import { property } from '../../../classify/test/properties.js';
import { knownKey } from '../../../hash/test/keys.js';
import { PolicyText } from './policy-text.js';

const key = Buffer.from(knownKey(192)).toString('base64');
const policy = readFileSync(
  new URL('../../../blackbar/test/promises/policy-v1.json', import.meta.url),
  'utf8',
);
const tokens = policy.match(/"[^"]*"|\w+|\S/g);

const odd = [
  '',
  'null',
  '[]',
  '{}',
  '-1',
  '1e999',
  '0.5',
  '""',
  '"__proto__"',
  '"constructor"',
  '"\\',
  '//',
  '\n',
  key,
  `"${key}"`,
];
const edit = fc.tuple(
  fc.nat(tokens.length - 1),
  fc.oneof(fc.constantFrom(...odd), fc.constantFrom(...tokens), fc.json({ maxDepth: 2 })),
);

property(
  'a damaged policy gives an engine, or an error with a place and no key',
  [fc.array(edit, { minLength: 1, maxLength: 2 })],
  (edits) => {
    const source = edits.reduce((all, [at, token]) => all.with(at, token), tokens).join(' ');
    let engine;
    try {
      const text = new PolicyText('policy.json', source);
      engine = text.locating(() => engineFromPolicy(text.value(), () => key));
    } catch (error) {
      expect(error).toBeInstanceOf(PolicyError);
      expect(error.message).toMatch(/^policy\.json:\d+:\d+: .+$/);
      expect(error.stack).not.toContain(key.slice(0, 12));
      return;
    }
    expect(JSON.parse(source).version).toBe(1);
    expect(engine.stringify({ email: 'jane@example.com' })).not.toContain('[RedactionFailed]');
  },
  1000,
);
