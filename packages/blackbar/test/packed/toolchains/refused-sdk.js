// Starts a NodeSDK whose logs cannot be protected, goes on after the refusal, and prints what was exported.
import { logs as api } from '@opentelemetry/api-logs';
import { logs, NodeSDK } from '@opentelemetry/sdk-node';
import { recommended } from 'blackbar';
import { withRedaction } from 'blackbar/opentelemetry';

for (const signal of ['TRACES', 'METRICS', 'LOGS']) process.env[`OTEL_${signal}_EXPORTER`] = 'none';

const seen = { refusal: '', bodies: [] };
const exporter = {
  export: (records) => seen.bodies.push(...records.map(({ body }) => body)),
  async shutdown() {},
};
const sdk = new NodeSDK({
  autoDetectResources: false,
  resourceDetectors: [],
  logRecordProcessors: [new logs.SimpleLogRecordProcessor(exporter)],
});
try {
  withRedaction(sdk, recommended().build()).start();
} catch (error) {
  seen.refusal = error.message;
}
api.getLogger('shop').emit({ body: 'jane@example.com' });
process.on('exit', () => console.log(JSON.stringify(seen)));
