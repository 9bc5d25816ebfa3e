import { createHmac, createSecretKey } from 'node:crypto';
import { HmacRedactor, SipHashRedactor, Xxh3Redactor } from 'blackbar';
import { createXXHash3 } from 'hash-wasm';
import xxhashWasm from 'xxhash-wasm';
import { accented, ascii, bytesFor, inputs, nativeHash, secret } from '../data.js';
import { compare, type Row } from '../measure.js';

const redactor = new Xxh3Redactor({ secret });
const NATIVE = '@node-rs/xxhash';

export async function xxh3(): Promise<Row[]> {
  const xxh64 = await xxhashWasm();
  const seeded = await createXXHash3(1, 2);
  return [8, 24, 64, 256, 4096, 65_536].flatMap((size) => {
    const texts = inputs((at) => ascii(at, size));
    const target =
      size <= 64 ? { floor: 2.5, goal: 4 } : size === 4096 ? { floor: 2, goal: 3 } : { floor: 1 };
    return compare(
      `XXH3, ${size.toLocaleString('en')} bytes`,
      (at) => redactor.redactText(texts[at]!),
      { name: NATIVE, run: (at) => nativeHash(texts[at]!), isSame: true, ...target },
      {
        name: 'xxhash-wasm (XXH64)',
        run: (at) => xxh64.h64ToString(texts[at]!, 1n),
        isSame: false,
      },
      {
        name: 'hash-wasm (no secret)',
        run: (at) => seeded.init().update(texts[at]!).digest('hex'),
        isSame: false,
      },
    );
  });
}

export function xxh3Accented(): Row[] {
  return [12, 2048].flatMap((length) => {
    const texts = inputs((at) => accented(at, length));
    return compare(
      `XXH3, ${length.toLocaleString('en')} letters, not ASCII`,
      (at) => redactor.redactText(texts[at]!),
      {
        name: NATIVE,
        run: (at) => nativeHash(texts[at]!),
        isSame: true,
      },
    );
  });
}

export function hmac(): Row[] {
  const key = bytesFor('key', 32);
  const prepared = createSecretKey(key);
  const ours = new HmacRedactor({ key });
  const texts = inputs((at) => ascii(at, 24));
  return compare('HMAC, 24 bytes', (at) => ours.redactText(texts[at]!), {
    name: 'createHmac',
    run: (at) => createHmac('sha256', prepared).update(texts[at]!).digest('hex').slice(0, 32),
    isSame: true,
    floor: 3,
    goal: 4,
  });
}

export function sipHash(): Row[] {
  const ours = new SipHashRedactor({ key: bytesFor('key', 16) });
  const prepared = createSecretKey(bytesFor('key', 32));
  const texts = inputs((at) => ascii(at, 24));
  return compare('SipHash, 24 bytes', (at) => ours.redactText(texts[at]!), {
    name: 'createHmac',
    run: (at) => createHmac('sha256', prepared).update(texts[at]!).digest('hex').slice(0, 32),
    isSame: false,
  });
}
