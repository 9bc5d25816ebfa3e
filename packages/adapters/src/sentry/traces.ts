// Sentry copies the name of a trace's first span, its segment, into each other span and into the
// envelope's header, and does so as it sends them. Those copies are redacted as part of the segment.
import { isObject } from '@blackbar/classify';
import type { Fields, Rules, Walk } from '@blackbar/engine';
import { type Trace, Traces } from '../opentelemetry/traces.js';
import { TelemetryWalk } from '../shared/telemetry-walk.js';
import { redactName } from './request-copies.js';

const MAX_SEGMENTS = 64;

/** The fields of the header by which Sentry samples and links. */
const SDK_FIELDS =
  /^(?:(?:trace|org|replay)_id|public_key|release|environment|sample(?:d|_rate|_rand))$/;

export interface LiveSpan {
  spanContext(): { traceId: string };
}

/** A span's segment, before and after Sentry has serialised its attributes. */
function segmentIdOf({ attributes }: Fields): unknown {
  const id = (attributes as Fields | undefined)?.['sentry.segment.id'];
  return isObject(id) ? id.value : id;
}

/** What the records of one trace share, where the engine searches text. */
export class ClientTraces extends Traces {
  private readonly kept = new WeakMap<LiveSpan, Trace>();
  /** The search of each segment, by its id. A page's requests may all have one trace. */
  private readonly segments = new WeakMap<Trace, Map<unknown, Walk['search']>>();

  /** For a span that starts or ends. */
  note(span: LiveSpan): void {
    this.kept.set(span, this.join(span.spanContext().traceId));
  }

  /** A walk for a log, a metric or a streamed span. */
  walkFor(rules: Rules, item: Fields): TelemetryWalk {
    const walk = new TelemetryWalk(rules);
    const trace = this.find(item.trace_id);
    trace?.widen(walk.search);
    if (trace && item.is_segment === true) {
      const searches = this.segments.get(trace) ?? new Map();
      this.segments.set(trace, searches.set(item.span_id, walk.search));
      if (searches.size > MAX_SEGMENTS) searches.delete(searches.keys().next().value);
    }
    return walk;
  }

  /** A walk that knows the values which were redacted in the segment of a span. */
  segmentWalk(rules: Rules, span: Fields): TelemetryWalk {
    const { trace_id } = span;
    const trace = this.find(trace_id);
    const search = trace && this.segments.get(trace)?.get(segmentIdOf(span));
    return search ? new TelemetryWalk(rules, search) : this.walkFor(rules, { trace_id });
  }
}

/** The `trace` of an envelope's header. It may also come from the caller's `baggage` header. */
export function redactHeader(walk: Walk, trace: Fields): Fields {
  const { free } = walk.rules;
  return Object.fromEntries(
    Object.entries(trace).map(([key, value]) => [
      key,
      key === 'transaction'
        ? redactName(walk, value, undefined, true)
        : SDK_FIELDS.test(key)
          ? value
          : walk.scrub(value, free.step(key, value, trace)),
    ]),
  );
}
