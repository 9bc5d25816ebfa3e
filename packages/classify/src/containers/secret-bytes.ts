import { Classified } from '../core.js';
import { Refusal } from '../guard/wrap.js';
import { defineHidden, isUint8Array } from '../values/objects.js';
import { open, VALUE } from '../values/protocol.js';

const WIPE = Symbol.for('blackbar.wipe');

/** Leaves `using` out of the types of a project whose `lib` does not know of it. */
type DisposeKey = SymbolConstructor extends { readonly dispose: infer K extends symbol }
  ? K
  : never;

/** Key material outside the JavaScript heap, zeroed by `wipe()` or at the end of a `using` block. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- defined in the static block
export class SecretBytes extends Classified<Uint8Array, 'SecretBytes'> {
  /** Copies `source`, which the caller should then zero. */
  constructor(source: Uint8Array) {
    if (!isUint8Array(source)) {
      throw new Refusal(
        'SecretBytes needs a Uint8Array. A string is already on the heap and cannot be wiped: keep it in a Classified<string>.',
      );
    }
    // V8 keeps a small typed array on the heap unless it is made over an ArrayBuffer.
    const bytes = new Uint8Array(new ArrayBuffer(source.length));
    bytes.set(source);
    super(bytes);

    let isWiped = false;
    (this as { [VALUE]: unknown })[VALUE] = (): Uint8Array => {
      if (isWiped)
        throw new TypeError(
          'These SecretBytes were wiped. Use them before wipe(), or inside their `using` block.',
        );
      return bytes;
    };
    defineHidden(this, WIPE, () => {
      isWiped = true;
      bytes.fill(0);
    });
  }

  /** The number of bytes. */
  override get size(): number {
    return open<Uint8Array>(this).length;
  }

  /** Zeroes the bytes. Any later use of them throws. */
  wipe(): void {
    (this as unknown as { [WIPE](): void })[WIPE]();
  }

  static {
    // Compilers fall back on the registered symbol where the host has no Symbol.dispose.
    defineHidden(
      this.prototype,
      Symbol.dispose ?? Symbol.for('Symbol.dispose'),
      this.prototype.wipe,
    );
  }
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging
export interface SecretBytes extends Record<DisposeKey, () => void> {}
