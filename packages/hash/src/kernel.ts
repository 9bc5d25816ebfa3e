// Runs the WebAssembly kernels of assembly/. All keys of one kind share an instance, since each
// instance reserves gigabytes of addresses.
import type { TextHash } from './text-hash.js';
import { writeUtf8 } from './utf8.js';

// The layout of assembly/memory.ts. The digits are at 0.
export const KEY = 64;
export const INPUT = 384;

const PAGE = 65_536;
/** The longest text, in UTF-16 units, that a shared instance takes. Its memory never grows. */
const SHARED_CAPACITY = 65_536;

export interface Instance {
  readonly memory: Uint8Array;
  readonly exports: WebAssembly.Exports;
  /** `key` must never change. */
  hash(text: string, key: Uint8Array): string;
  /** Says that the key in memory has been overwritten. */
  unload(): void;
}

// A closure and not a class, since V8 then treats the memory and the export as constants.
function instantiate(module: WebAssembly.Module, digits: 16 | 32, capacity: number): Instance {
  const pages = Math.ceil((INPUT + capacity * 3 + 16) / PAGE);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  const run = exports.hash as (length: number, keyLength: number) => void;
  const b = new Uint8Array(memory.buffer);
  const input = b.subarray(INPUT);
  let loaded: Uint8Array | undefined;
  /** A stack overflow can end a call before the kernel wipes its input, and padding needs those zeros. */
  let isUnfinished = false;

  function hash(text: string, key: Uint8Array): string {
    if (isUnfinished) {
      input.fill(0);
      loaded = undefined;
    }
    isUnfinished = true;
    if (loaded !== key) b.set((loaded = key), KEY);
    run(writeUtf8(text, input), key.length);
    isUnfinished = false;
    // prettier-ignore
    return digits === 16
      ? String.fromCharCode(
          b[0]!, b[1]!, b[2]!, b[3]!, b[4]!, b[5]!, b[6]!, b[7]!,
          b[8]!, b[9]!, b[10]!, b[11]!, b[12]!, b[13]!, b[14]!, b[15]!,
        )
      : String.fromCharCode(
          b[0]!, b[1]!, b[2]!, b[3]!, b[4]!, b[5]!, b[6]!, b[7]!,
          b[8]!, b[9]!, b[10]!, b[11]!, b[12]!, b[13]!, b[14]!, b[15]!,
          b[16]!, b[17]!, b[18]!, b[19]!, b[20]!, b[21]!, b[22]!, b[23]!,
          b[24]!, b[25]!, b[26]!, b[27]!, b[28]!, b[29]!, b[30]!, b[31]!,
        );
  }
  return { memory: b, exports, hash, unload: () => (loaded = undefined) };
}

export interface Kernel {
  readonly shared: Instance;
  hashOf(key: Uint8Array): TextHash;
}

function start(base64: string, digits: 16 | 32): Kernel {
  const module = new WebAssembly.Module(
    Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)),
  );
  const shared = instantiate(module, digits, SHARED_CAPACITY);
  const { hash } = shared;
  return {
    shared,
    // WebAssembly memory cannot shrink, so a large text gets an instance that is then dropped.
    hashOf: (key) => (text) =>
      text.length <= SHARED_CAPACITY
        ? hash(text, key)
        : instantiate(module, digits, text.length).hash(text, key),
  };
}

/** Starts a kernel when it is first asked for. There is none on a host that forbids WebAssembly or lacks SIMD. */
export function lazyKernel(base64: string, digits: 16 | 32): () => Kernel | undefined {
  let kernel: Kernel | undefined;
  let isAsked = false;
  return () => {
    try {
      if (!isAsked) kernel = start(base64, digits);
    } catch {
      // The plain path gives the same tokens.
    }
    isAsked = true;
    return kernel;
  };
}
