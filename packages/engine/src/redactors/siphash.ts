import { type DataClass, type Redactor, TEXT_USE, type TextUse } from '@blackbar/classify';
import { sipHash, type TextHash } from '@blackbar/hash';
import { HASHES } from './hashes.js';
import { checkKey, checkOptions, type HashOptions, prefixOf, withNormalize } from './options.js';

export interface SipHashRedactorOptions extends HashOptions {
  /** 16 random bytes. */
  key: Uint8Array;
  /** Goes before each token, with a colon, so that a reader can tell which key made it. */
  keyId?: string | number;
}

/** SipHash-2-4 with 128 bits of output, as 32 hex digits. It is cryptographic, and made for short text. */
export class SipHashRedactor implements Redactor {
  private readonly hash: TextHash;

  constructor(options: SipHashRedactorOptions) {
    checkOptions('SipHashRedactor', options, ['key', 'keyId', 'normalize']);
    const key = checkKey(
      options.key,
      16,
      16,
      'SipHashRedactor needs a key of 16 bytes',
      'Make one with `blackbar keygen siphash`.',
    );
    const prefix = prefixOf('SipHashRedactor', options.keyId);
    const digest = sipHash(key);
    const token: TextHash = prefix === '' ? digest : (text) => prefix + digest(text);
    this.hash = withNormalize('SipHashRedactor', token, options);
    HASHES.add(this);
  }

  /** @internal */
  [TEXT_USE](): TextUse {
    return 'hides';
  }

  redactText(text: string, dataClass?: DataClass): string;
  redactText(text: string): string {
    return this.hash(text);
  }
}
