const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express');
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
const { PgInstrumentation } = require('@opentelemetry/instrumentation-pg');
const { PinoInstrumentation } = require('@opentelemetry/instrumentation-pino');
const { UndiciInstrumentation } = require('@opentelemetry/instrumentation-undici');
const { NodeSDK } = require('@opentelemetry/sdk-node');
const { withRedaction } = require('blackbar/opentelemetry');
const { withRedaction: protectPino } = require('blackbar/pino');
const engine = require('./engine.cjs');

const requestHeaders = ['authorization', 'cookie', 'referer', 'x-forwarded-for'];
const sdk = new NodeSDK({
  autoDetectResources: false,
  instrumentations: [
    new HttpInstrumentation({ headersToSpanAttributes: { server: { requestHeaders } } }),
    new UndiciInstrumentation(),
    new ExpressInstrumentation(),
    new PgInstrumentation({ enhancedDatabaseReporting: true }),
    new PinoInstrumentation(),
  ],
});
if (engine) withRedaction(sdk, engine);
sdk.start();

const logger = require('pino')({}, { write() {} });
if (engine) protectPino(logger, engine);

require('./service.cjs')({
  log: (fields, message) => logger.info(fields, message),
  report: (err) => logger.error({ err }, 'request failed'),
  // OpenTelemetry never sees a body, so only `trackValues` can tell it of a password in one.
  wrapsPassword: true,
  stop: () => sdk.shutdown(),
});
