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
import { withMarksKept } from './scopes.js';

export interface Client {
  getOptions(): Fields;
  on(hook: string, listener: (value: Fields) => void): unknown;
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
    'sendEvent',
    'sendSession',
    'sendEnvelope',
  ];
  return hasMethods(client, 'getOptions', 'on', ...methods);
}

/** A session names its user by the first of these that the user has. */
function redactSession(walk: Walk, payload: Fields, did: unknown): Fields {
  const { root } = walk.rules;
  const places = ['user.id', 'user.email', 'user.username'].map((path) => root.step(path));
  const shown = walk.scrub(did, places.find((place) => place.dataClass) ?? places[0]);
  return revised(shown === did ? payload : { ...payload, did: String(shown) }, {
    attrs: (attrs: Fields) =>
      revised(attrs, {
        ip_address: (address) => walk.scrub(address, root.step('user.ip_address')),
      }),
  });
}

export function protectClient(client: Client, attachment: Attachment): void {
  /** An event is copied on its way, and its hint is not. */
  const entries = new WeakMap<object, Entry>();
  let sending: Sending = {};

  function entryFor(hint: unknown): Entry {
    const entry = (isObject(hint) && entries.get(hint)) || new Entry(attachment.rules);
    if (isObject(hint)) entries.set(hint, entry);
    return entry;
  }

  function redactPayload(type: string, payload: Fields): Fields {
    const entry = entryFor(sending.hint);
    if (/^(?:event|transaction|feedback)$/.test(type)) {
      const parse = client.getOptions().stackParser as Origin['parse'];
      return redactEvent(entry, payload, { thrown: sending.hint?.originalException, parse });
    }
    if (type === 'session')
      return entry.pass((walk) =>
        redactSession(walk, payload, sending.session?.did ?? payload.did),
      );
    if (!/^(?:log|trace_metric|span)$/.test(type)) return payload;
    // Each item has limits of its own.
    const redact = (item: Fields): Fields => entry.pass((walk) => redactRest(walk, item));
    return Array.isArray(payload.items)
      ? { ...payload, items: payload.items.map(redact) }
      : redact(payload);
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

  protectItems(client.getOptions(), attachment);
  client.on('spanStart', (span) => {
    keepMarksIn(Object.getPrototypeOf(span) as object, { setAttributes: [0, spreadable] });
  });

  // Sentry makes text of a thrown value that is no error at once.
  wrapMethod(client, 'eventFromException', (make) => (thrown: unknown, hint: unknown) => {
    const isData = isObject(thrown) && builtinOf(thrown) !== 'error';
    return make.call(client, isData ? entryFor(hint).scrub(thrown) : thrown, hint);
  });

  // The current scope's last processor is the last step before Sentry makes plain data of an event.
  wrapMethod(client, '_prepareEvent', (prepare) => (event, hint, scope: Scope, ...rest) => {
    const last = scope.clone().addEventProcessor((processed) => {
      try {
        return redactData(entryFor(hint), processed);
      } catch {
        // Sentry would report the error, which may quote a value.
        return null;
      }
    });
    return prepare.call(client, withMarksKept(event), hint, last, ...rest);
  });

  track('sendEvent', (_, hint) => ({ hint }));
  track('sendSession', (session) => ({ session }));
  wrapMethod(client, 'sendEnvelope', (send) => ([headers, items]: [unknown, Item[]]) => {
    const shown = items.flatMap(([header, payload]): Item[] => {
      try {
        return [[header, isObject(payload) ? redactPayload(header.type, payload) : payload]];
      } catch {
        return [];
      }
    });
    return send.call(client, [headers, shown]);
  });
}
