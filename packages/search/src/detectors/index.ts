import type { DataClass } from '@blackbar/classify';
import type { Finder, Phrase } from '../rules.js';
import { apiKey, type KeyShape } from './api-key.js';
import { authorization } from './authorization.js';
import type { DetectedKind } from './detector.js';
import { email } from './email.js';
import { finderOf } from './finder.js';
import { iban } from './iban.js';
import { internationalPhone } from './international-phone.js';
import { ipv4 } from './ipv4.js';
import { ipv6 } from './ipv6.js';
import { jwt } from './jwt.js';
import { namedPhone } from './named-phone.js';
import { nationalPhone } from './national-phone.js';
import { paymentCard } from './payment-card.js';
import { privateKey } from './private-key.js';
import { ssn } from './ssn.js';

export { hasEmailAt } from './email.js';
export type { DetectedKind, KeyShape };

const ALL = [
  authorization,
  email,
  iban,
  internationalPhone,
  ipv4,
  ipv6,
  jwt,
  namedPhone,
  nationalPhone,
  paymentCard,
  privateKey,
  ssn,
];

/** Finds the values that show their kind by their shape, and those of `phrases`. `classOf` is asked once, here. */
export function detectors(
  classOf: (kind: DetectedKind) => DataClass,
  keys: readonly KeyShape[],
  phrases: readonly Phrase[],
): Finder {
  return finderOf([apiKey(keys), ...ALL.map((make) => make())], classOf, phrases);
}
