// Sends classified data through the library that the first argument names, as the package that the
// second names, and prints what came out and any refusal. A refusal is caught, as a program may do.
import { Writable } from 'node:stream';
import { classified, Declassifiable, RedactionEngine, redacted, taxonomy } from 'blackbar';

const { Id } = taxonomy('t', ['Id']);
class Email extends Declassifiable {}
classified(Id)(Email);
class Customer {
  email = 'raw-field';
  password = 'raw-hidden';
}
redacted({ classes: { email: Id } })(Customer);
class SignInError extends Error {
  password = 'raw-hidden';
}
redacted({ hide: ['password'], classes: { message: Id } })(SignInError);

const engine = RedactionEngine.builder()
  .addClassRedactor(Id, { redactText: (text) => text.replace('raw-', 'token-') })
  .classifyPath('**.phone', Id)
  .build();
const record = () => ({ to: new Email('raw-box'), phone: 'raw-path', customer: new Customer() });
const shown = [];
const stream = new Writable({ write: (line, _, done) => (shown.push(String(line)), done()) });

const USES = {
  pino({ default: pino }, { withRedaction }) {
    const log = withRedaction(pino(stream), engine);
    for (const data of [record(), new Customer(), new SignInError('raw-message')]) {
      log.info(data);
      log.info('%j', data);
    }
    for (const data of [record(), new Customer()]) log.child(data).info('hello');
  },
  winston({ default: winston }, { withRedaction }) {
    const made = winston.createLogger
      ? winston.createLogger({ transports: [new winston.transports.Stream({ stream })] })
      : new winston.Logger();
    const log = withRedaction(made, engine);
    for (const data of [record(), new Customer(), new SignInError('raw-message')]) {
      log.info(data);
      log.child(data).info('hello', data);
    }
  },
  async logtape(
    { configure, getLogger, jsonLinesFormatter, defaultTextFormatter },
    { withRedaction },
  ) {
    const sink = (entry) =>
      shown.push(defaultTextFormatter(entry), jsonLinesFormatter?.(entry), entry.properties);
    await configure({
      sinks: { sink: withRedaction(sink, engine) },
      loggers: [
        { category: 'app', sinks: ['sink'] },
        { category: ['logtape', 'meta'], sinks: [] },
      ],
    });
    const log = getLogger('app');
    for (const data of [record(), new Customer(), new SignInError('raw-message')]) {
      log.error(data);
      log.error('{*} {phone} {email} {password} {customer.password}', data);
      log.error('{*}', () => data);
      void log.with(data).error`${data}`;
    }
  },
  async sentry(Sentry, { withRedaction }) {
    const options = {
      dsn: 'http://key@127.0.0.1:1/1',
      transport: () => ({
        send: async (envelope) => void shown.push(envelope),
        flush: async () => true,
      }),
      defaultIntegrations: false,
      skipOpenTelemetrySetup: true,
      registerEsmLoaderHooks: false,
      autoSessionTracking: false,
      sendClientReports: false,
      spotlight: false,
    };
    try {
      Sentry.init(withRedaction(options, engine));
    } finally {
      Sentry.captureMessage('hello', { extra: record() });
      await Sentry.flush(2000);
    }
  },
  traces({ BasicTracerProvider }, { withRedaction }) {
    withRedaction(new BasicTracerProvider(), engine);
  },
  logs({ LoggerProvider }, { withRedaction }) {
    const onEmit = (entry) =>
      shown.push(entry.body, entry.setAttribute('late', new Email('raw-late')).attributes);
    const provider = withRedaction(new LoggerProvider({ processors: [{ onEmit }] }), engine);
    provider.getLogger('app').emit({ body: record(), attributes: record() });
  },
  zod({ z }, { classify }) {
    shown.push(engine.redact(classify(z.string(), Email).parse('raw-box')));
  },
};

const [use, library] = process.argv.slice(2);
const entry = /^(?:traces|logs)$/.test(use) ? 'opentelemetry' : use;
const modules = [await import(library), await import(`blackbar/${entry}`)];
let refusal;
try {
  await USES[use](...modules);
} catch (error) {
  refusal = error.message;
}
await new Promise(setImmediate);
const whole = (_, value) =>
  value instanceof Error ? { ...value, message: value.message, stack: value.stack } : value;
const words = [...new Set(JSON.stringify(shown, whole).match(/(?:raw|token)-[a-z]+/g))].sort();
console.log(JSON.stringify({ words, refusal }));
