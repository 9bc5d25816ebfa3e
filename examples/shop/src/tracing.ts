import type { Tracer } from '@opentelemetry/api';
import { resourceFromAttributes } from '@opentelemetry/resources';
import {
  BasicTracerProvider,
  SimpleSpanProcessor,
  type SpanExporter,
} from '@opentelemetry/sdk-trace-base';
import type { RedactionEngine } from 'blackbar';
import { withRedaction } from 'blackbar/opentelemetry';

/** Prints each span as a line of JSON. A real service would send it to a collector. */
const exporter: SpanExporter = {
  export(spans, done) {
    for (const { name, resource, attributes, events, status } of spans) {
      console.log(
        JSON.stringify({ span: name, resource: resource.attributes, attributes, events, status }),
      );
    }
    done({ code: 0 });
  },
  async shutdown() {},
};

export function startTracing(service: string, engine: RedactionEngine): Tracer {
  const provider = new BasicTracerProvider({
    resource: resourceFromAttributes({ 'service.name': service }),
    spanProcessors: [new SimpleSpanProcessor(exporter)],
  });
  return withRedaction(provider, engine).getTracer('shop');
}
