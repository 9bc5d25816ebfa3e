import { builtinOf, isObject } from '@blackbar/classify';
import type { Fields, Walk } from '@blackbar/redact';
import type { Attachment } from '../shared/attach.js';
import { Entry } from '../shared/entry.js';
import { keepMarksIn, spreadable } from '../shared/marks.js';
import { hasMethods, wrapMethod } from '../shared/methods.js';
import { revised } from './attributes.js';
import { redactData, redactEvent } from './event.js';
import type { Origin } from './exceptions.js';
import { protectItems, redactRest } from './items.js';
import { type HasIntegrations, learnRequest } from './request.js';
import { withMarksKept } from './scopes.js';
import { ClientTraces, type LiveSpan, redactHeader } from './traces.js';

export interface Client extends HasIntegrations {
  getOptions(): Fields;
  on(hook: string, listener: (span: LiveSpan) => void): unknown;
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
  const entries = new WeakMap<object, Entry>();
  const traces = new ClientTraces();
  let sending: Sending = {};

  function entryFor(hint: unknown): Entry {
    const entry = (isObject(hint) && entries.get(hint)) || new Entry(attachment.rules);
    if (isObject(hint)) entries.set(hint, entry);
    return entry;
  }

  /** Has an entry look for the values that its trace has tracked. */
  function inTrace(entry: Entry, id: unknown): Entry {
    const trace = traces.find(id);
    if (trace !== undefined) entry.pass((walk) => trace.widen(walk.search));
    return entry;
  }

  /** Each item is a record of its own, unless it was made of the event that is being sent. */
  function redactItem(item: Fields): Fields {
    const segment = traces.segmentWalk(attachment.rules, item);
    const entry = inTrace(entryFor(sending.hint), item.trace_id);
    return entry.pass((walk) => redactRest(walk, item, segment));
  }

  function redactPayload(entry: Entry, type: string, payload: Fields): Fields {
    if (/^(?:event|transaction|feedback)$/.test(type)) {
      const parse = client.getOptions().stackParser as Origin['parse'];
      return redactEvent(entry, payload, { thrown: sending.hint?.originalException, parse });
    }
    if (type === 'session')
      return entry.pass((walk) =>
        redactSession(walk, payload, sending.session?.did ?? payload.did),
      );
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
    if (item.is_segment === false || 'message' in item) learnRequest(walk, client);
    return walk;
  });
  client.on('spanEnd', noteSpan);
  client.on('spanStart', (span) => {
    noteSpan(span);
    keepMarksIn(Object.getPrototypeOf(span) as object, { setAttributes: [0, spreadable] });
  });

  // Sentry makes text of a thrown value that is no error at once.
  wrapMethod(client, 'eventFromException', (make) => (thrown: unknown, hint: unknown) => {
    const isData = isObject(thrown) && builtinOf(thrown) !== 'error';
    return make.call(client, isData ? entryFor(hint).scrub(thrown) : thrown, hint);
  });

  // The current scope's last processor is the last step before Sentry makes plain data of an event.
  wrapMethod(client, '_prepareEvent', (prepare) => (event, hint, scope: Scope, ...rest) => {
    // The scope of `trackValues` is the one in which the event is captured.
    const entry = entryFor(hint);
    const last = scope.clone().addEventProcessor((processed) => {
      try {
        const contexts = processed.contexts as { trace?: Fields } | undefined;
        return redactData(inTrace(entry, contexts?.trace?.trace_id), processed);
      } catch {
        // Sentry would report the error, which may quote a value.
        return null;
      }
    });
    return prepare.call(client, withMarksKept(event), hint, last, ...rest);
  });

  track('sendEvent', (_, hint) => ({ hint }));
  track('sendSession', (session) => ({ session }));
  wrapMethod(client, 'sendEnvelope', (send) => ([headers, items]: [Fields, Item[]]) => {
    const entry = entryFor(sending.hint);
    const shown = items.flatMap(([header, payload]): Item[] => {
      try {
        return [[header, isObject(payload) ? redactPayload(entry, header.type, payload) : payload]];
      } catch {
        return [];
      }
    });
    const first = (items[0]?.[1] as { items?: Fields[] } | undefined)?.items?.[0];
    const trace = (given: Fields): Fields =>
      sending.hint === undefined
        ? redactHeader(traces.segmentWalk(attachment.rules, { ...first, ...given }), given)
        : entry.pass((walk) => redactHeader(walk, given));
    return send.call(client, [revised(headers, { trace }), shown]);
  });
}
