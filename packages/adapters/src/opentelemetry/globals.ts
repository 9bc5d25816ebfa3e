// Each copy of OpenTelemetry's API has stand-ins of its own, and an SDK may register its providers
// through any copy. Only these globals are common to them all.
const API = Symbol.for('opentelemetry.js.api.1');
/** Before API 1.10, logs had a package and a global of their own. */
const LOGS_API = Symbol.for('io.opentelemetry.js.api.logs');

export const SIGNALS = { trace: 'getTracer', logs: 'getLogger', metrics: 'getMeter' } as const;
export type Signal = keyof typeof SIGNALS;

function whenSet<T>(holder: object, key: PropertyKey, use: (value: T) => void): void {
  const current = Reflect.get(holder, key) as T | undefined;
  if (current !== undefined) return use(current);
  const earlier = Object.getOwnPropertyDescriptor(holder, key);
  Object.defineProperty(holder, key, {
    configurable: true,
    get: () => undefined,
    set(value: T) {
      Object.defineProperty(holder, key, { value, writable: true, enumerable: true });
      earlier?.set?.(value);
      use(value);
    },
  });
}

/** Gives `use` a signal's global provider, now or as it is registered. */
export function whenRegistered(signal: Signal, use: (provider: object) => void): void {
  whenSet<object>(globalThis, API, (api) => whenSet(api, signal, use));
  if (signal === 'logs')
    whenSet<(version: number) => object>(globalThis, LOGS_API, (get) => use(get(1)));
}
