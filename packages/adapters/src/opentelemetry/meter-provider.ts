// Attributes are redacted before the SDK groups by them: to it, all containers of a class are equal.
import { isObject } from '@blackbar/classify';
import type { Fields } from '@blackbar/engine';
import type { Attachment } from '../shared/attach.js';
import { hasMethods, type Method, onceEach, wrapMethod } from '../shared/methods.js';
import { telemetryWalk } from '../shared/telemetry.js';
import { readAttributes, redactAttributes } from './attributes.js';

type Callbacks = { callback: Method }[];

interface MeterState {
  metricStorageRegistry: { getStorages(collector: unknown): object[] };
  observableRegistry: { _callbacks: Callbacks; _batchCallbacks: Callbacks };
}

export interface SdkMeterProvider {
  _sharedState: { meterSharedStates: Map<string, MeterState>; metricCollectors: unknown[] };
}

export function isSdkMeterProvider(provider: object): provider is SdkMeterProvider {
  const state = (provider as Fields)._sharedState;
  return (
    isObject(state) &&
    state.meterSharedStates instanceof Map &&
    hasMethods(state, 'getMeterSharedState')
  );
}

export function protectMeterProvider(provider: SdkMeterProvider, attachment: Attachment): void {
  const state = provider._sharedState;

  /** Has a method redact its argument at this position. An observable's storage takes none. */
  function redactArgument(target: object, name: string, at: number): void {
    wrapMethod(target, name, (method) => (...args: unknown[]) => {
      if (typeof args[at - 1] === 'number')
        args[at] = redactAttributes(telemetryWalk(attachment.rules), readAttributes(args[at]));
      return method.apply(target, args);
    });
  }

  const protectStorage = onceEach((storage: object) => redactArgument(storage, 'record', 1));

  const observing = (callbacks: Callbacks, at: number): PropertyDescriptor => ({
    value: callbacks.map((entry) => ({
      ...entry,
      callback(result: object) {
        redactArgument(result, 'observe', at);
        return entry.callback.call(undefined, result);
      },
    })),
  });

  const protect = onceEach((meter: MeterState) => {
    for (const collector of state.metricCollectors)
      meter.metricStorageRegistry.getStorages(collector).forEach(protectStorage);
    wrapMethod(
      meter,
      '_registerMetricStorage',
      (register) =>
        (...args) =>
          register.apply(meter, args).map(protectStorage),
    );
    // The registry keeps the program's own callbacks, by which they are removed.
    const registry = meter.observableRegistry;
    wrapMethod(registry, 'observe', (observe) => (...args) => {
      const _callbacks = observing(registry._callbacks, 1);
      const _batchCallbacks = observing(registry._batchCallbacks, 2);
      return observe.apply(Object.create(registry, { _callbacks, _batchCallbacks }), args);
    });
  });

  state.meterSharedStates.forEach(protect);
  wrapMethod(state, 'getMeterSharedState', (get) => (scope) => protect(get.call(state, scope)));
}
