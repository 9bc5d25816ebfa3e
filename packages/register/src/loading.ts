// Meets each logging library as it loads. They are CommonJS, and Node runs such a module through `_compile`
// whether it was required or imported. A hook on `require` would miss the imports.
import Module from 'node:module';
import { type Covering, LIBRARIES, type Library } from './libraries.js';

type Loaded = Pick<Module, 'exports' | 'filename'>;
type Loader = {
  _cache: Record<string, Loaded>;
  prototype: { _compile(this: Loaded, ...args: unknown[]): unknown };
};

export interface Watch extends Omit<Covering, 'refuse'> {
  isWanted(library: Library): boolean;
  warn(message: string): void;
}

const notCovered = (name: string): string =>
  `${name} is not protected by the flag. What it writes to the console and the standard streams is redacted, but not its own files or servers. For those, use its adapter or blackbar/stream.`;

/** Calls `then` once the global object has `key`. */
function whenSet(key: symbol, then: () => void): void {
  if (key in globalThis) return then();
  Object.defineProperty(globalThis, key, {
    configurable: true,
    set(value) {
      Object.defineProperty(globalThis, key, { value, writable: true, enumerable: true });
      then();
    },
  });
}

export function watchLibraries(watch: Watch): void {
  function meet(module: Loaded, isEarly = false): void {
    const path = module.filename?.replaceAll('\\', '/') ?? '';
    const library = LIBRARIES.find(({ file }) => file?.test(path));
    if (library === undefined || !watch.isWanted(library)) return;
    const { name, cover } = library;
    if (cover === undefined) return watch.warn(notCovered(name));
    const refuse = (reason: string): void =>
      watch.warn(
        `${name} is not protected. ${reason} Its lines may pass raw, also on standard output.`,
      );
    module.exports = cover(module.exports, { ...watch, refuse });
    if (isEarly)
      watch.warn(
        `${name} was loaded before blackbar/register, so a logger that was made then is not protected. Put the flag first, as --require.`,
      );
  }

  const loader = Module as unknown as Loader;
  const { _compile } = loader.prototype;
  loader.prototype._compile = function (...args) {
    const result = _compile.apply(this, args);
    meet(this);
    return result;
  };
  for (const module of Object.values(loader._cache)) meet(module, true);
  for (const { name, global } of LIBRARIES)
    if (global) whenSet(Symbol.for(global), () => watch.warn(notCovered(name)));
}
