import type { TextHash } from '../text-hash.js';
import { writeUtf8 } from '../utf8.js';
import { KERNEL_BASE64 } from './kernel.generated.js';

// The memory layout of assembly/xxh3.ts. The digits are at 0.
const SECRET = 64;
const INPUT = 384;

const PAGE = 65_536;
/** The longest text, in UTF-16 units, that the shared kernel takes. Its memory never grows. */
const SHARED_CAPACITY = 65_536;

class Kernel {
  private readonly bytes: Uint8Array;
  private readonly input: Uint8Array;
  private readonly run: (length: number, secretLength: number) => void;
  private loaded: Uint8Array | undefined;

  constructor(
    readonly module: WebAssembly.Module,
    capacity: number,
  ) {
    const pages = Math.ceil((INPUT + capacity * 3) / PAGE);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.run = new WebAssembly.Instance(module, { env: { memory } }).exports.hash as Kernel['run'];
    this.bytes = new Uint8Array(memory.buffer);
    this.input = this.bytes.subarray(INPUT);
  }

  hash(text: string, secret: Uint8Array): string {
    const b = this.bytes;
    if (this.loaded !== secret) {
      b.set(secret, SECRET);
      this.loaded = secret;
    }
    this.run(writeUtf8(text, this.input), secret.length);
    // prettier-ignore
    return String.fromCharCode(
      b[0]!, b[1]!, b[2]!, b[3]!, b[4]!, b[5]!, b[6]!, b[7]!,
      b[8]!, b[9]!, b[10]!, b[11]!, b[12]!, b[13]!, b[14]!, b[15]!,
    );
  }
}

/** `null` once the host has refused, so that it is asked only once. */
let shared: Kernel | null | undefined;

function startKernel(): Kernel | null {
  try {
    const binary = Uint8Array.from(atob(KERNEL_BASE64), (char) => char.charCodeAt(0));
    return new Kernel(new WebAssembly.Module(binary), SHARED_CAPACITY);
  } catch {
    return null;
  }
}

/** XXH3 on the SIMD kernel, or `undefined` on a host that forbids WebAssembly or lacks SIMD. */
export function kernelXxh3(secret: Uint8Array): TextHash | undefined {
  if (shared === undefined) shared = startKernel();
  const kernel = shared;
  if (kernel === null) return undefined;
  return (text) =>
    // WebAssembly memory cannot shrink, so a large text gets a kernel that is then dropped.
    (text.length <= SHARED_CAPACITY ? kernel : new Kernel(kernel.module, text.length)).hash(
      text,
      secret,
    );
}
