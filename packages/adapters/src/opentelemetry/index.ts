import { type Fields, type RedactionEngine, type Rules, rulesOf } from '@blackbar/redact';
import { attach } from '../shared/attach.js';
import { hasMethods, wrapMethod } from '../shared/methods.js';
import { isSdkLoggerProvider, protectLoggerProvider } from './logger-provider.js';
import { isSdkTracerProvider, protectTracerProvider } from './tracer-provider.js';

export { attribute } from '../shared/attribute.js';

type Sdk = { start(): void; shutdown(): Promise<void> };
type Provider = { getTracer(name: string): unknown } | { getLogger(name: string): unknown };

/** An older one can replace its processors later, and with them the redaction of what they add. */
function isCurrentLoggerProvider(provider: object): boolean {
  return hasMethods(provider, 'getLogger') && !hasMethods(provider, 'addLogRecordProcessor');
}

/** `NodeSDK` makes its providers as it starts, and none for a signal that is turned off. */
function protectSdk(sdk: Fields, rules: Rules): void {
  const protectAll = (current: Rules): void => {
    for (const provider of [sdk._tracerProvider, sdk._loggerProvider])
      if (provider !== undefined) protect(provider as object, current);
  };
  attach(sdk, rules, (attachment) =>
    wrapMethod(sdk, 'start', (start) => () => {
      start.call(sdk);
      protectAll(attachment.rules);
    }),
  );
  protectAll(rules);
}

function protect(provider: object, rules: Rules): void {
  if (
    hasMethods(provider, 'start') &&
    '_tracerProvider' in provider &&
    '_loggerProvider' in provider
  ) {
    protectSdk(provider, rules);
  } else if (hasMethods(provider, 'getTracer') && isSdkTracerProvider(provider)) {
    attach(provider, rules, (attachment) => protectTracerProvider(provider, attachment));
  } else if (isCurrentLoggerProvider(provider) && isSdkLoggerProvider(provider)) {
    attach(provider, rules, (attachment) => protectLoggerProvider(provider, attachment));
  } else if (hasMethods(provider, 'getDelegate')) {
    // The API's global provider stands in for the SDK's.
    protect((provider as { getDelegate(): object }).getDelegate(), rules);
  } else {
    throw new TypeError(
      'withRedaction() needs a tracer provider of @opentelemetry/sdk-trace-base 2, a logger provider of @opentelemetry/sdk-logs 0.223, or a NodeSDK that uses those, and this lacks their internals. Check those versions. With NodeSDK, pass the SDK itself.',
    );
  }
}

/** Protects a `NodeSDK`, a tracer provider or a logger provider in place, and returns it. */
export function withRedaction<P extends Provider | Sdk>(provider: P, engine: RedactionEngine): P {
  protect(provider, rulesOf(engine, 'withRedaction()'));
  return provider;
}
