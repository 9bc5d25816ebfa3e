import { type DataClass, type Redactor, TEXT_USE, type TextUse } from '@blackbar/classify';
import { type TextHash, xxh64 } from '@blackbar/hash';
import { checkOptions, type HashOptions, withNormalize } from './options.js';

export interface Xxh64RedactorOptions extends HashOptions {
  /** A random 64-bit number. */
  seed: bigint;
}

/** XXH64 with a seed, as 16 hex digits. It is not cryptographic, and it needs WebAssembly. */
export class Xxh64Redactor implements Redactor {
  private constructor(private readonly hash: TextHash) {
    if (typeof hash !== 'function')
      throw new TypeError('Make an Xxh64Redactor with `await Xxh64Redactor.create({ seed })`.');
  }

  static async create(options: Xxh64RedactorOptions): Promise<Xxh64Redactor> {
    checkOptions('Xxh64Redactor', options, ['seed', 'normalize']);
    const { seed } = options;
    if (typeof seed !== 'bigint' || seed !== BigInt.asUintN(64, seed)) {
      throw new TypeError('Xxh64Redactor needs a seed: a bigint from 0 to 2n ** 64n - 1n.');
    }
    const hash = await xxh64(seed).catch(() => {
      throw new Error(
        'Xxh64Redactor needs WebAssembly, which this host forbids. Use Xxh3Redactor or HmacRedactor.',
      );
    });
    return new Xxh64Redactor(withNormalize('Xxh64Redactor', hash, options));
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
