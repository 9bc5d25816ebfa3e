// Starts a NodeSDK in the way that the argument names, uses each signal, and prints what was exported.
import { metrics, trace } from '@opentelemetry/api';
import { classified, Declassifiable, RedactionEngine, taxonomy } from 'blackbar';
import { withRedaction } from 'blackbar/opentelemetry';

const [way] = process.argv.slice(2);
for (const signal of ['TRACES', 'METRICS', 'LOGS']) process.env[`OTEL_${signal}_EXPORTER`] = 'none';
process.env.OTEL_NODE_RESOURCE_DETECTORS = 'none';
process.env.OTEL_LOG_LEVEL = 'none';
process.env.OTEL_SDK_DISABLED = String(way === 'disabled');
process.env.OTEL_ATTRIBUTE_VALUE_LENGTH_LIMIT = '12';

const { NodeSDK, startNodeSdk } = await import('@opentelemetry/sdk-node');
const { MetricReader } = await import('@opentelemetry/sdk-metrics');
const logs =
  (await import('@opentelemetry/api')).logs ?? (await import('@opentelemetry/api-logs')).logs;

const { Name } = taxonomy('shop', ['Name']);
class Box extends Declassifiable {}
classified(Name)(Box);
const engine = RedactionEngine.builder()
  .addClassRedactor(Name, { redactText: (text) => `token-${text}` })
  .classifyPath('path', Name)
  .build();

const seen = { spans: [], logs: [], metrics: [] };
const idle = { async forceFlush() {}, async shutdown() {} };
const reader = new (class extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
})();
const options = {
  autoDetectResources: false,
  resourceDetectors: [],
  metricReaders: [reader],
  spanProcessors: [{ ...idle, onStart() {}, onEnd: (span) => seen.spans.push(span.attributes) }],
  logRecordProcessors: [{ ...idle, onEmit: (record) => seen.logs.push(record.attributes) }],
};

if (way === 'function') {
  withRedaction(startNodeSdk(options), engine);
} else if (way === 'sdk') {
  withRedaction(new NodeSDK(options), engine).start();
} else {
  for (const each of [
    trace.getTracerProvider(),
    logs.getLoggerProvider(),
    metrics.getMeterProvider(),
  ])
    withRedaction(each, engine);
  new NodeSDK(options).start();
}

const attributes = { box: new Box('box'), path: 'path' };
const nested = { nested: { box: new Box('long enough to cut') } };
trace
  .getTracer('a')
  .startSpan('job', { attributes: { ...attributes, ...nested } })
  .end();
const span = trace
  .getTracer('a')
  .startSpan('job')
  .setAttributes({ ...attributes, ...nested });
// A span keeps an object as it was when it was set.
nested.nested.later = 'added';
span.end();
logs.getLogger('a').emit({ attributes });
const meter = metrics.getMeter('a');
meter.createCounter('sent').add(1, attributes);
meter.createObservableGauge('queued').addCallback((result) => result.observe(1, attributes));
if (way !== 'disabled') {
  const [{ metrics: all }] = (await reader.collect()).resourceMetrics.scopeMetrics;
  seen.metrics = all.map(({ dataPoints }) => dataPoints[0].attributes);
}
console.log(JSON.stringify(seen));
