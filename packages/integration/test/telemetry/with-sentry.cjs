const Sentry = require(process.env.SENTRY_PACKAGE);
const { withRedaction } = require('blackbar/sentry');
const engine = require('./engine.cjs');

const traceLifecycle = process.env.TRACE_LIFECYCLE;
const options = {
  dsn: `${process.env.COLLECTOR_URL.replace('//', '//key@')}/1`,
  release: 'shop@1.2.3',
  sendDefaultPii: true,
  enableLogs: true,
  tracesSampleRate: 1,
  traceLifecycle,
  spotlight: false,
  integrations: traceLifecycle === 'stream' ? [Sentry.spanStreamingIntegration()] : [],
};
Sentry.init(engine ? withRedaction(options, engine) : options);

require('./service.cjs')({
  log(fields, message) {
    console.log(message, fields);
    Sentry.logger.info(message, fields);
  },
  report: (error) => Sentry.captureException(error),
  stop: () => Sentry.close(),
});
