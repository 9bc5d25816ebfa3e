import { type DataClass, type Redactor, TEXT_USE, type TextUse } from '@blackbar/classify';
import { hmacBase64, hmacHex, type TextHash } from '@blackbar/hash';
import { HASHES } from './hashes.js';
import { checkKey, checkOptions, type HashOptions, prefixOf, withNormalize } from './options.js';

export interface HmacRedactorOptions extends HashOptions {
  /** 32 or more random bytes. */
  key: Uint8Array;
  /** Goes before each token, with a colon, so that a reader can tell which key made it. */
  keyId?: string | number;
  /** `'dotnet'` gives the tokens of .NET's `HmacRedactor`. The default is `'hex'`. */
  format?: 'hex' | 'dotnet';
}

/** HMAC-SHA-256, cut to 16 bytes. Without the key, a token tells nothing of its value. */
export class HmacRedactor implements Redactor {
  private readonly hash: TextHash;

  constructor(options: HmacRedactorOptions) {
    checkOptions('HmacRedactor', options, ['key', 'keyId', 'format', 'normalize']);
    const key = checkKey(
      options.key,
      32,
      Infinity,
      'HmacRedactor needs a key of 32 bytes or more',
      'Make one with `blackbar keygen hmac`.',
    );
    const { format = 'hex' } = options;
    if (format !== 'hex' && format !== 'dotnet')
      throw new TypeError("HmacRedactor needs `format` to be 'hex' or 'dotnet'.");
    const prefix = prefixOf('HmacRedactor', options.keyId);
    const digest = format === 'hex' ? hmacHex(key) : hmacBase64(key);
    // Untyped code may pass a number, which has no length and would be hashed as empty text.
    const token: TextHash = (text) =>
      format === 'dotnet' && text === '' ? '' : prefix + digest(text.toString());
    this.hash = withNormalize('HmacRedactor', token, options);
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
