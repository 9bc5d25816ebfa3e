import type { TextHash } from '../text-hash.js';
import { writeUtf8 } from '../utf8.js';
import { KERNEL_BASE64 } from './kernel.generated.js';

// The memory layout of assembly/xxh3.ts. The digits are at 0.
const SECRET = 64;
const INPUT = 384;

const PAGE = 65_536;
/** The longest text, in UTF-16 units, that the shared kernel takes. Its memory never grows. */
const SHARED_CAPACITY = 65_536;

type Kernel = (text: string, secret: Uint8Array) => string;

// A closure and not a class, since V8 then treats the memory and the export as constants.
function instantiate(module: WebAssembly.Module, capacity: number): Kernel {
  const pages = Math.ceil((INPUT + capacity * 3) / PAGE);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  const run = exports.hash as (length: number, secretLength: number) => void;
  const b = new Uint8Array(memory.buffer);
  const input = b.subarray(INPUT);
  let loaded: Uint8Array | undefined;

  return (text, secret) => {
    if (loaded !== secret) b.set((loaded = secret), SECRET);
    run(writeUtf8(text, input), secret.length);
    // prettier-ignore
    return String.fromCharCode(
      b[0]!, b[1]!, b[2]!, b[3]!, b[4]!, b[5]!, b[6]!, b[7]!,
      b[8]!, b[9]!, b[10]!, b[11]!, b[12]!, b[13]!, b[14]!, b[15]!,
    );
  };
}

interface Shared {
  module: WebAssembly.Module;
  kernel: Kernel;
}

/** `null` once the host has refused, so that it is asked only once. */
let shared: Shared | null | undefined;

function startKernel(): Shared | null {
  try {
    const module = new WebAssembly.Module(
      Uint8Array.from(atob(KERNEL_BASE64), (char) => char.charCodeAt(0)),
    );
    return { module, kernel: instantiate(module, SHARED_CAPACITY) };
  } catch {
    return null;
  }
}

/** XXH3 on the SIMD kernel, or `undefined` on a host that forbids WebAssembly or lacks SIMD. */
export function kernelXxh3(secret: Uint8Array): TextHash | undefined {
  if (shared === undefined) shared = startKernel();
  if (shared === null) return undefined;
  const { module, kernel } = shared;
  // WebAssembly memory cannot shrink, so a large text gets a kernel that is then dropped.
  return (text) =>
    text.length <= SHARED_CAPACITY
      ? kernel(text, secret)
      : instantiate(module, text.length)(text, secret);
}
