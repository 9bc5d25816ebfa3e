// Loaded first, because instrumentations patch each library as it loads.
import { FastifyOtelInstrumentation } from '@fastify/otel';
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http';
import { PgInstrumentation } from '@opentelemetry/instrumentation-pg';
import { PinoInstrumentation } from '@opentelemetry/instrumentation-pino';
import { UndiciInstrumentation } from '@opentelemetry/instrumentation-undici';
import { NodeSDK } from '@opentelemetry/sdk-node';
import { loadPolicy } from 'blackbar/node';
import { withRedaction } from 'blackbar/opentelemetry';

export const engine = loadPolicy('policy.json');

const requestHeaders = ['authorization', 'cookie', 'referer'];

export const sdk = new NodeSDK({
  autoDetectResources: false,
  serviceName: 'orders',
  instrumentations: [
    new HttpInstrumentation({ headersToSpanAttributes: { server: { requestHeaders } } }),
    new FastifyOtelInstrumentation({ registerOnInitialization: true }),
    new UndiciInstrumentation(),
    new PgInstrumentation({ enhancedDatabaseReporting: true }),
    new PinoInstrumentation(),
  ],
});

withRedaction(sdk, engine).start();
