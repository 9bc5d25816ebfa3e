// Keys whose values a detector would take for a person's: a version for an address, an id for a card.
import type { RuleTable } from '@blackbar/search';
import { all, keys, matches, type When } from './rules.js';

/** Detectors never look at a number, but for one in the text of JSON, where they see its key. */
const isText: When = (value) => typeof value === 'string';

export function plainKeys(): RuleTable {
  // In text, the detectors look at the words before a value themselves.
  const plain = { isPlain: true, beside: [] };
  return {
    keys: [
      ...keys('version', undefined, matches(/^\d{1,3}(?:\.\d{1,3}){3}$/), plain),
      ...keys(
        'id, offset, seq, nonce, seed',
        undefined,
        all(isText, matches(/^\d{13,19}$/)),
        plain,
      ),
      ...keys('message id, in reply to', undefined, matches(/^<[^\s<>]+>$/), { isPlain: true }),
    ],
  };
}
