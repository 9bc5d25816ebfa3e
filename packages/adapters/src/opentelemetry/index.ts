import { type RedactionEngine, rulesOf } from '@blackbar/redact';
import { attach } from '../shared/attach.js';
import { hasMethods } from '../shared/methods.js';
import { isSdkLoggerProvider, protectLoggerProvider } from './logger-provider.js';
import { isSdkTracerProvider, protectTracerProvider } from './tracer-provider.js';

export { attribute } from '../shared/attribute.js';

type Provider = { getTracer(name: string): unknown } | { getLogger(name: string): unknown };

/** An older one can replace its processors later, and with them the redaction of what they add. */
function isCurrentLoggerProvider(provider: object): boolean {
  return hasMethods(provider, 'getLogger') && !hasMethods(provider, 'addLogRecordProcessor');
}

/** Protects an SDK's tracer provider or logger provider in place, and returns it. */
export function withRedaction<P extends Provider>(provider: P, engine: RedactionEngine): P {
  const rules = rulesOf(engine, 'withRedaction()');
  if (hasMethods(provider, 'getTracer') && isSdkTracerProvider(provider)) {
    attach(provider, rules, (attachment) => protectTracerProvider(provider, attachment));
  } else if (isCurrentLoggerProvider(provider) && isSdkLoggerProvider(provider)) {
    attach(provider, rules, (attachment) => protectLoggerProvider(provider, attachment));
  } else if (hasMethods(provider, 'getDelegate')) {
    // The API's global provider stands in for the SDK's.
    withRedaction((provider as unknown as { getDelegate(): Provider }).getDelegate(), engine);
  } else {
    throw new TypeError(
      'withRedaction() needs a tracer provider of @opentelemetry/sdk-trace-base 2 or a logger provider of @opentelemetry/sdk-logs 0.223, and this lacks their internals. Check those versions, and start the SDK before you pass a global provider.',
    );
  }
  return provider;
}
