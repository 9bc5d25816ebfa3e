import type { Redactor } from '@blackbar/classify';
import { HmacRedactor } from '../redactors/hmac.js';
import { MaskRedactor } from '../redactors/mask.js';
import { SimpleRedactor } from '../redactors/simple.js';
import { Xxh3Redactor } from '../redactors/xxh3.js';
import { checkKeyLength, type Keyrings } from './keys.js';
import type { HashRule, NormalizeStep, PolicyRule } from './policy.js';
import { type Period, rotating } from './rotation.js';

const STEPS: Record<NormalizeStep, (text: string) => string> = {
  trim: (text) => text.trim(),
  lowercase: (text) => text.toLowerCase(),
  nfc: (text) => text.normalize('NFC'),
};

export function normalizerOf(rule: HashRule): ((text: string) => string) | undefined {
  const steps = rule.normalize?.map((name) => STEPS[name]) ?? [];
  return steps.length > 1 ? (text) => steps.reduce((done, step) => step(done), text) : steps[0];
}

/** The rule's redactor under each of its keys, earliest first. */
export function periodsOf(rule: HashRule, keyrings: Keyrings): Period[] {
  const normalize = normalizerOf(rule);
  return keyrings.get(rule.key)!.map((key) => {
    checkKeyLength(key, rule.redactor);
    const redactor =
      rule.redactor === 'hmac'
        ? new HmacRedactor({ key: key.bytes, keyId: key.source.id, format: rule.format, normalize })
        : new Xxh3Redactor({ secret: key.bytes, normalize });
    return { start: key.start, redactor };
  });
}

export function redactorOf(rule: PolicyRule, keyrings: Keyrings): Redactor {
  switch (rule.redactor) {
    case 'hmac':
    case 'xxh3':
      return rotating(periodsOf(rule, keyrings));
    case 'mask':
      return new MaskRedactor({
        keepFirst: rule.keepFirst,
        keepLast: rule.keepLast,
        char: rule.char,
      });
    case 'replace':
      return new SimpleRedactor({ char: rule.char, length: rule.length, tag: rule.tag });
    case 'insert':
      return new SimpleRedactor({ mode: 'insert', text: rule.text, tag: rule.tag });
    default:
      return new SimpleRedactor({ mode: rule.redactor, tag: rule.tag });
  }
}
