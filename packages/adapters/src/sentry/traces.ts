// Sentry copies the name of a trace's first span, its segment, into each other span and into the
// envelope's header, and does so as it sends them. Those copies are redacted as part of the segment.
import { isObject } from '@blackbar/classify';
import type { Fields, Ledger, Rules, Walk } from '@blackbar/engine';
import { type Trace, Traces } from '../opentelemetry/traces.js';
import { telemetryWalk } from '../shared/telemetry.js';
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
  /** The ledger of each segment, by its id. A page's requests may all have one trace. */
  private readonly segments = new WeakMap<Trace, Map<unknown, Ledger>>();

  /** For a span that starts or ends. */
  note(span: LiveSpan): void {
    this.kept.set(span, this.join(span.spanContext().traceId));
  }

  /** A walk for a log, a metric or a streamed span. */
  walkFor(rules: Rules, item: Fields): Walk {
    const walk = telemetryWalk(rules);
    const trace = this.find(item.trace_id);
    trace?.widen(walk.ledger);
    if (trace && item.is_segment === true) {
      const ledgers = this.segments.get(trace) ?? new Map();
      this.segments.set(trace, ledgers.set(item.span_id, walk.ledger));
      if (ledgers.size > MAX_SEGMENTS) ledgers.delete(ledgers.keys().next().value);
    }
    return walk;
  }

  /** A walk that knows the values which were redacted in the segment of a span. */
  segmentWalk(rules: Rules, span: Fields): Walk {
    const { trace_id } = span;
    const trace = this.find(trace_id);
    const ledger = trace && this.segments.get(trace)?.get(segmentIdOf(span));
    return ledger ? telemetryWalk(rules, ledger) : this.walkFor(rules, { trace_id });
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
