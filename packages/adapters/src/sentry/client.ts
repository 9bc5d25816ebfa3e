import { builtinOf, isObject } from '@blackbar/classify';
import type { Fields, Walk } from '@blackbar/engine';
import type { Attachment } from '../shared/attach.js';
import { keepMarksIn, spreadable } from '../shared/marks.js';
import { hasMethods, wrapMethod } from '../shared/methods.js';
import { noteThrown, pass } from '../shared/telemetry.js';
import { revised } from './attributes.js';
import { EventRecord } from './event.js';
import type { Origin } from './exceptions.js';
import { type Processor, wrapProcessor } from './integrations.js';
import { protectItems, redactRest } from './items.js';
import { type HasIntegrations, learnRawRequest, learnRequest } from './request.js';
import { withMarksKept } from './scopes.js';
import { ClientTraces, type LiveSpan, redactHeader } from './traces.js';

export interface Client extends HasIntegrations {
  getOptions(): Fields;
  getEventProcessors(): Processor[];
  on(hook: 'spanStart' | 'spanEnd', listener: (span: LiveSpan) => void): unknown;
  on(hook: 'preprocessEvent', listener: (event: Fields, hint: unknown) => void): unknown;
}

interface Scope {
  clone(): Scope;
  addEventProcessor(processor: (event: Fields) => Fields | null): Scope;
}

type Item = [header: { type: string }, payload: unknown];

/** What the envelope that is being sent was made from. */
interface Sending {
  hint?: Fields;
  session?: Fields;
}

export function isClient(client: unknown): client is Client {
  const methods = [
    'eventFromException',
    '_prepareEvent',
    'addEventProcessor',
    'getEventProcessors',
    'getIntegrationByName',
    'sendEvent',
    'sendSession',
    'sendEnvelope',
  ];
  return hasMethods(client, 'getOptions', 'on', ...methods);
}

/** A session names its user by the first of these that the user has. */
function redactSession(walk: Walk, payload: Fields, did: unknown): Fields {
  const { root } = walk.rules;
  const keys = /@/.test(typeof did === 'string' ? did : '') ? ['email', 'id'] : ['id', 'email'];
  const places = [...keys, 'username'].map((key) => root.step(`user.${key}`, did, payload));
  const ruled = places.find((place) => place.dataClass ?? place.keyRule);
  const shown = walk.scrub(did, ruled ?? root.step('user.id'));
  return revised(shown === did ? payload : { ...payload, did: String(shown) }, {
    attrs: (attrs: Fields) =>
      revised(attrs, {
        ip_address: (address) => walk.scrub(address, root.step('user.ip_address', address, attrs)),
      }),
  });
}

export function protectClient(client: Client, attachment: Attachment): void {
  /** An event is copied on its way, and its hint is not. */
  const records = new WeakMap<object, EventRecord>();
  const traces = new ClientTraces();
  let sending: Sending = {};

  function recordOf(hint: unknown): EventRecord {
    const record = (isObject(hint) && records.get(hint)) || new EventRecord(attachment.rules);
    if (isObject(hint)) records.set(hint, record);
    return record;
  }

  /** Each item is a record of its own, unless it was made of the event that is being sent. */
  function redactItem(item: Fields): Fields {
    const segment = traces.segmentWalk(attachment.rules, item);
    const { walk } = recordOf(sending.hint);
    traces.find(item.trace_id)?.widen(walk.ledger);
    return pass(walk, () => redactRest(walk, item, segment));
  }

  function redactPayload(record: EventRecord, type: string, payload: Fields): Fields {
    const { walk } = record;
    if (/^(?:event|transaction|feedback)$/.test(type)) {
      const parse = client.getOptions().stackParser as Origin['parse'];
      return record.redactAll(payload, {
        thrown: sending.hint?.originalException,
        parse,
        cuts: record.cuts,
      });
    }
    if (type === 'session')
      return pass(walk, () => redactSession(walk, payload, sending.session?.did ?? payload.did));
    if (!/^(?:log|trace_metric|span)$/.test(type)) return payload;
    return Array.isArray(payload.items)
      ? { ...payload, items: payload.items.map(redactItem) }
      : redactItem(payload);
  }

  function track(name: string, describe: (...args: Fields[]) => Sending): void {
    wrapMethod(client, name, (send) => (...args: Fields[]) => {
      const outer = sending;
      sending = describe(...args);
      try {
        return send.apply(client, args);
      } finally {
        sending = outer;
      }
    });
  }

  const noteSpan = (span: LiveSpan): void => attachment.rules.finders && traces.note(span);

  protectItems(client.getOptions(), (item) => {
    const walk = traces.walkFor(attachment.rules, item);
    learnRequest(walk, client);
    return walk;
  });
  client.on('spanEnd', noteSpan);
  client.on('spanStart', (span) => {
    noteSpan(span);
    keepMarksIn(Object.getPrototypeOf(span) as object, { setAttributes: [0, spreadable] });
  });

  // This listener is the last, so the event has its linked errors.
  client.on('preprocessEvent', (event, hint) =>
    recordOf(hint).cuts.note(event, client.getOptions().maxValueLength),
  );

  const processors = client.getEventProcessors();
  processors.forEach((process, at) => (processors[at] = wrapProcessor(process, recordOf)));
  // `Sentry.addIntegration` adds one later.
  wrapMethod(
    client,
    'addEventProcessor',
    (add) => (process: Processor) => add.call(client, wrapProcessor(process, recordOf)),
  );

  // Sentry makes text of a thrown value that is no error at once.
  wrapMethod(client, 'eventFromException', (make) => (thrown: unknown, hint: unknown) => {
    if (!isObject(thrown) || builtinOf(thrown) === 'error') return make.call(client, thrown, hint);
    const record = recordOf(hint);
    const { walk } = record;
    const shown = pass(walk, () => (noteThrown(walk, thrown), walk.scrub(thrown)));
    return make.call(client, shown, hint).then((event: Fields) => (record.trust(event), event));
  });

  // The current scope's last processor is the last step before Sentry makes plain data of an event.
  wrapMethod(client, '_prepareEvent', (prepare) => (event, hint, scope: Scope, ...rest) => {
    // The scope of `trackValues` is the one in which the event is captured.
    const record = recordOf(hint);
    let isRedacted = false;
    record.trustContext('runtime', client.getOptions().runtime);
    if (event.type === 'transaction') record.trustContext('otel', event.contexts?.otel);
    const last = scope.clone().addEventProcessor((processed) => {
      try {
        const contexts = processed.contexts as { trace?: Fields } | undefined;
        traces.find(contexts?.trace?.trace_id)?.widen(record.walk.ledger);
        learnRawRequest(record.walk, processed);
        noteThrown(record.walk, hint?.originalException);
        isRedacted = true;
        return record.redactData(processed);
      } catch {
        // Sentry would report the error, which may quote a value.
        return null;
      }
    });
    const prepared = prepare.call(client, withMarksKept(event), hint, last, ...rest);
    return prepared.then((plain: Fields | null) => {
      // Sentry's reports of its own errors pass no processor.
      if (plain && isRedacted) record.trust(plain);
      return plain;
    });
  });

  track('sendEvent', (_, hint) => ({ hint }));
  track('sendSession', (session) => ({ session }));
  wrapMethod(client, 'sendEnvelope', (send) => ([headers, items]: [Fields, Item[]]) => {
    const record = recordOf(sending.hint);
    const shown = items.flatMap(([header, payload]): Item[] => {
      try {
        return [
          [header, isObject(payload) ? redactPayload(record, header.type, payload) : payload],
        ];
      } catch {
        return [];
      }
    });
    const first = (items[0]?.[1] as { items?: Fields[] } | undefined)?.items?.[0];
    const trace = (given: Fields): Fields =>
      sending.hint === undefined
        ? redactHeader(traces.segmentWalk(attachment.rules, { ...first, ...given }), given)
        : pass(record.walk, () => redactHeader(record.walk, given));
    return send.call(client, [revised(headers, { trace }), shown]);
  });
}
