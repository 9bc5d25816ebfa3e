import { type DataClass, type Redactor, TEXT_USE, type TextUse } from '@blackbar/classify';
import { type TextHash, xxh3 } from '@blackbar/hash';
import { HASHES } from './hashes.js';
import { checkKey, checkOptions, type HashOptions, withNormalize } from './options.js';

export interface Xxh3RedactorOptions extends HashOptions {
  /** 136 to 256 random bytes. */
  secret: Uint8Array;
}

/**
 * XXH3-64 with a secret, as 16 hex digits. It is fast and not cryptographic: one known value of 4
 * to 8 bytes, with its token, decodes the others. Use `HmacRedactor` for logs that leave the team.
 */
export class Xxh3Redactor implements Redactor {
  private readonly hash: TextHash;

  constructor(options: Xxh3RedactorOptions) {
    checkOptions('Xxh3Redactor', options, ['secret', 'normalize']);
    const secret = checkKey(
      options.secret,
      136,
      256,
      'Xxh3Redactor needs a secret of 136 to 256 bytes',
      'Make one with `blackbar keygen xxh3`.',
    );
    this.hash = withNormalize('Xxh3Redactor', xxh3(secret), options);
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
