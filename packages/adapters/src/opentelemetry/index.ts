import { type Fields, type RedactionEngine, type Rules, rulesOf } from '@blackbar/engine';
import { attach } from '../shared/attach.js';
import { hasMethods, wrapMethod } from '../shared/methods.js';
import { type Signal, SIGNALS, whenRegistered } from './globals.js';
import { isSdkLoggerProvider, protectLoggerProvider } from './logger-provider.js';
import { isSdkMeterProvider, protectMeterProvider } from './meter-provider.js';
import { isSdkTracerProvider, protectTracerProvider } from './tracer-provider.js';

export { attribute } from '../shared/attribute.js';

type Sdk = { start(): void; shutdown(): Promise<void> };
type StartedSdk = { shutdown(): Promise<void> };
type Provider =
  | { getTracer(name: string): unknown }
  | { getLogger(name: string): unknown }
  | { getMeter(name: string): unknown };

const ALL_SIGNALS = Object.keys(SIGNALS) as Signal[];

/** An older one can replace its processors later, and with them the redaction of what they add. */
function isCurrentLoggerProvider(provider: object): boolean {
  return hasMethods(provider, 'getLogger') && !hasMethods(provider, 'addLogRecordProcessor');
}

/** `NodeSDK` makes its providers as it starts, and none for a signal that is turned off. */
function protectSdk(sdk: Fields, rules: Rules): void {
  const protectAll = (current: Rules): void => {
    for (const provider of [sdk._tracerProvider, sdk._loggerProvider, sdk._meterProvider])
      if (provider !== undefined) protect(provider as object, current);
  };
  attach(sdk, rules, (attachment) =>
    wrapMethod(sdk, 'start', (start) => () => {
      start.call(sdk);
      try {
        protectAll(attachment.rules);
      } catch (error) {
        // Its providers are registered by now, and a program that catches this would export raw values.
        (sdk as Sdk).shutdown().catch(() => {});
        throw error;
      }
    }),
  );
  protectAll(rules);
}

const isNoop = (provider: object): boolean => /^Noop\w+Provider$/.test(provider.constructor?.name);

/** The API gives a stand-in until an SDK has started, which may be later or never. */
function protectStandIn(standIn: Fields, signal: Signal, rules: Rules): void {
  const setter = ['setDelegate', '_setDelegate'].find((name) => hasMethods(standIn, name));
  const delegate = standIn._delegate as object | undefined;
  if (delegate !== undefined) return protect(delegate, rules);
  if (setter !== undefined) {
    attach(standIn, rules, (attachment) =>
      wrapMethod(standIn, setter, (set) => (provider: object) => {
        protect(provider, attachment.rules);
        set.call(standIn, provider);
      }),
    );
  }
  whenRegistered(signal, (provider) => provider === standIn || protect(provider, rules));
}

function protect(provider: object, rules: Rules): void {
  const signal = ALL_SIGNALS.find((each) => hasMethods(provider, SIGNALS[each]));
  if (
    hasMethods(provider, 'start') &&
    '_tracerProvider' in provider &&
    '_loggerProvider' in provider
  ) {
    protectSdk(provider, rules);
  } else if (signal === 'trace' && isSdkTracerProvider(provider)) {
    attach(provider, rules, (attachment) => protectTracerProvider(provider, attachment));
  } else if (isCurrentLoggerProvider(provider) && isSdkLoggerProvider(provider)) {
    attach(provider, rules, (attachment) => protectLoggerProvider(provider, attachment));
  } else if (signal === 'metrics' && isSdkMeterProvider(provider)) {
    attach(provider, rules, (attachment) => protectMeterProvider(provider, attachment));
  } else if (
    signal &&
    ('getDelegate' in provider || '_setDelegate' in provider || isNoop(provider))
  ) {
    protectStandIn(provider as Fields, signal, rules);
  } else if (
    !signal &&
    hasMethods(provider, 'shutdown') &&
    Object.keys(provider).join() === 'shutdown'
  ) {
    // `startNodeSdk` gives no more than this, and registers its providers.
    for (const each of ALL_SIGNALS) whenRegistered(each, (global) => protect(global, rules));
  } else {
    throw new TypeError(
      'withRedaction() needs a tracer provider of @opentelemetry/sdk-trace-base 2 or sdk-trace 3, a logger provider of @opentelemetry/sdk-logs 0.208 or later, a meter provider of @opentelemetry/sdk-metrics, or a NodeSDK that uses those, and this lacks their internals. Check those versions. With NodeSDK, pass the SDK itself.',
    );
  }
}

/** Protects a `NodeSDK`, or a provider of tracers, loggers or meters, in place, and returns it. */
export function withRedaction<P extends Provider | Sdk | StartedSdk>(
  provider: P,
  engine: RedactionEngine,
): P {
  protect(provider, rulesOf(engine, 'withRedaction()'));
  return provider;
}
