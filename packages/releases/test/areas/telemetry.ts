// The adapters for OpenTelemetry and Sentry. Both export into memory, and neither has an endpoint.
import { engine } from '../generate/engines.js';
import { quote } from '../generate/program.js';
import { field } from '../generate/texts.js';
import { error, leaf, string, value } from '../generate/values.js';
import { calls, fields } from './loggers.js';

const ATTRIBUTE_KEYS = ['user.email', 'email', 'url.full', 'http.route', 'db.query.text', 'id'];

function attributes(p) {
  const entries = p.some(1, 3, () =>
    p.oneOf(
      [4, () => [p.pick(ATTRIBUTE_KEYS), leaf(p)]],
      [3, () => field(p).map((part, at) => (at === 0 ? part : quote(part)))],
      [1, () => ['items', `[${string(p)}, ${leaf(p)}]`]],
      [1, () => ['user', value(p, 1)]],
    ),
  );
  return p.constant(
    'attributes',
    `{ ${entries.map(([key, source]) => `'${key}': ${source}`).join(', ')} }`,
  );
}

function spans(p) {
  p.line(`const sdk = await load('@opentelemetry/sdk-trace-base');
const exporter = new sdk.InMemorySpanExporter();
const provider = new sdk.BasicTracerProvider({ spanProcessors: [new sdk.SimpleSpanProcessor(exporter)] });
withRedaction(provider, engine);
function trace(name, options, use) {
  const span = provider.getTracer('shop').startSpan(name, options);
  use(span);
  span.end();
  const done = exporter.getFinishedSpans().at(-1);
  const parts = [...done.events, ...done.links].map(({ name, attributes }) => [name, attributes]);
  return [done.name, done.attributes, done.status, parts];
}
const context = { traceId: '1'.repeat(32), spanId: '2'.repeat(16), traceFlags: 1 };`);
  calls(p, () => {
    const options = p.oneOf(
      [2, () => '{}'],
      [2, () => `{ attributes: ${attributes(p)} }`],
      [1, () => `{ links: [{ context, attributes: ${attributes(p)} }] }`],
    );
    const uses = p.some(0, 3, () =>
      p.oneOf(
        [3, () => `span.setAttributes(${attributes(p)});`],
        [2, () => `span.addEvent(${string(p)}, ${attributes(p)});`],
        [2, () => `span.recordException(${error(p)});`],
        [1, () => `span.setStatus({ code: 2, message: ${string(p)} });`],
        [1, () => `span.updateName(${string(p)});`],
      ),
    );
    p.see('span', `trace(${string(p)}, ${options}, (span) => { ${uses.join(' ')} })`);
  });
}

function logRecords(p) {
  p.line(`const sdk = await load('@opentelemetry/sdk-logs');
const emitted = [];
const onEmit = ({ body, attributes }) => emitted.push([body, attributes]);
const provider = new sdk.LoggerProvider({ processors: [{ onEmit, async forceFlush() {}, async shutdown() {} }] });
withRedaction(provider, engine);`);
  calls(p, () => {
    const body = p.chance(0.5) ? fields(p) : string(p);
    p.see(
      'log record',
      `(provider.getLogger('shop').emit({ body: ${body}, attributes: ${attributes(p)} }), emitted.splice(0))`,
    );
  });
}

function metrics(p) {
  p.need('metrics');
  p.line(`const sdk = await load('@opentelemetry/sdk-metrics');
const reader = new (class extends sdk.MetricReader { async onForceFlush() {} async onShutdown() {} })();
const provider = new sdk.MeterProvider({ readers: [reader] });
withRedaction(provider, engine);
const counter = provider.getMeter('shop').createCounter('orders');
const points = async () => (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics[0].dataPoints;`);
  calls(p, () =>
    p.see(
      'metric',
      `(counter.add(1, ${attributes(p)}), points().then((all) => all.map((point) => [point.attributes, point.value])))`,
    ),
  );
}

export function opentelemetry(p) {
  engine(p, { roots: ['user.email', 'exception.message', 'items.*'] });
  p.line("const { withRedaction } = await load('blackbar/opentelemetry');");
  p.oneOf([4, () => spans(p)], [2, () => logRecords(p)], p.isModern && [1, () => metrics(p)]);
}

/** Keys whose values come from the clock, chance or the machine. */
const UNSTABLE =
  /^(\w*timestamp|(event|trace|span|parent_span)_id|stacktrace|sdk|runtime|sample_rand|sentry\.(timestamp|trace|segment\.id|sdk).*)$/;

export function sentry(p) {
  engine(p, {
    roots: ['user.email', 'exception.message', 'request.headers.authorization', 'extra.user'],
  });
  p.line(`const { withRedaction } = await load('blackbar/sentry');
const Sentry = await load('@sentry/node');
const sent = [];
const transport = () => ({ send: async ([, items]) => (sent.push(...items.map(([, item]) => item)), {}), flush: async () => true });
const options = { dsn: 'http://key@127.0.0.1:1/1', transport, defaultIntegrations: false, integrations: [Sentry.linkedErrorsIntegration()], skipOpenTelemetrySetup: true, registerEsmLoaderHooks: false, sendClientReports: false, serverName: 'host', enableLogs: true, tracesSampleRate: 1 };
const client = Sentry.init(withRedaction(options, engine));
async function report(action) {
  Sentry.withIsolationScope(() => Sentry.withScope(action));
  await client.flush(20);
  return JSON.stringify(sent.splice(0), (key, value) => (${UNSTABLE}.test(key) ? undefined : value), 1);
}`);
  calls(p, () => {
    const context = p.some(0, 2, () =>
      p.oneOf(
        [2, () => `scope.setExtras(${fields(p)});`],
        [2, () => `scope.setUser({ email: ${leaf(p)}, id: ${leaf(p)} });`],
        [2, () => `scope.setContext('order', ${fields(p)});`],
        [1, () => `scope.setTag('email', ${leaf(p)});`],
        [1, () => `scope.addBreadcrumb({ message: ${string(p)}, data: ${fields(p)} });`],
      ),
    );
    const action = p.oneOf(
      [3, () => `captureMessage(${string(p)})`],
      [3, () => `captureException(${error(p)})`],
      [
        2,
        () =>
          p.trait(
            'request',
            `captureEvent({ request: { url: ${string(p)}, headers: { authorization: ${string(p)} }, data: ${fields(p)} } })`,
          ),
      ],
      [
        2,
        () =>
          p.trait('log', `logger.info(Sentry.logger.fmt\`got \${${leaf(p)}}\`, ${attributes(p)})`),
      ],
      [
        2,
        () =>
          p.trait(
            'span',
            `startSpan({ name: ${string(p)}, attributes: ${attributes(p)} }, () => {})`,
          ),
      ],
    );
    p.see('event', `report((scope) => { ${context.join(' ')} Sentry.${action}; })`);
  });
  p.line('await client.close(20);');
}
