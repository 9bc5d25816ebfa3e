import { normalizerOf, type Redactor } from '@blackbar/classify';
import {
  HmacRedactor,
  MaskRedactor,
  SimpleRedactor,
  SipHashRedactor,
  Xxh3Redactor,
} from '@blackbar/engine';
import { checkKeyLength, type Keyrings } from './keys.js';
import type { AnyHashRule, AnyRule } from './policy.js';
import { type Period, rotating } from './rotation.js';

/** The rule's redactor under each of its keys, earliest first. */
export function periodsOf(rule: AnyHashRule, keyrings: Keyrings): Period[] {
  const normalize = normalizerOf(rule);
  return keyrings.get(rule.key)!.map((key) => {
    checkKeyLength(key, rule.redactor);
    const keyId = key.source.id ?? rule.keyId;
    const redactor =
      rule.redactor === 'hmac'
        ? new HmacRedactor({ key: key.bytes, keyId, format: rule.format, normalize })
        : rule.redactor === 'siphash'
          ? new SipHashRedactor({ key: key.bytes, keyId, normalize })
          : new Xxh3Redactor({ secret: key.bytes, normalize });
    return { start: key.start, redactor };
  });
}

export function redactorOf(rule: AnyRule, keyrings: Keyrings): Redactor {
  switch (rule.redactor) {
    case 'hmac':
    case 'siphash':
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
