import { isObject } from '@blackbar/classify';
import type { Fields, Rules } from '@blackbar/engine';
import type { Attachment } from '../shared/attach.js';
import { type Method, wrapMethod } from '../shared/methods.js';
import { readAttributes, readException } from './attributes.js';
import {
  asAttribute,
  asException,
  asName,
  asStatus,
  isKept,
  type Redact,
  type Span,
  type SpanRecord,
} from './span-record.js';

const MAX_THROWN = 16;

/** Redacts fields for a setter. `holderOf` says where the SDK has put them, once that has run. */
type Write = (redact: Redact, given: Fields, holderOf: () => Fields | undefined) => Fields;

/** Gives the arguments that the SDK's setter gets. */
type Setter = (span: Span, write: Write, ...args: never[]) => unknown[];

/** Gives the event or link that a setter goes on to add. The SDK may add none. */
function added<T>(list: T[]): () => T | undefined {
  const last = list.at(-1);
  return () => (list.at(-1) === last ? undefined : list.at(-1));
}

/** A processor may set what it has read. */
function isKnown({ attributes }: Span, key: string, value: unknown): boolean {
  return Object.hasOwn(attributes, key) && attributes[key] === value;
}

const SETTERS: Record<string, Setter> = {
  setAttribute(span, write, key: string, value: unknown) {
    if (isKnown(span, key, value)) return [key, undefined];
    const given = readAttributes({ [key]: value });
    return Object.entries(write(asAttribute, given, () => span.attributes))[0]!;
  },

  setAttributes(span, write, attributes: unknown) {
    const given = readAttributes(attributes);
    for (const key of Object.keys(given)) if (isKnown(span, key, given[key])) delete given[key];
    return [write(asAttribute, given, () => span.attributes)];
  },

  addEvent(span, write, name: unknown, second: unknown, time: unknown) {
    const event = added(span.events);
    const isTime = !isObject(second) || Array.isArray(second) || second instanceof Date;
    const shown = isTime
      ? second
      : write(asAttribute, readAttributes(second), () => event()?.attributes);
    return [write(asName, { name }, event).name, shown, time];
  },

  addLink(span, write, link: Fields) {
    if (!isObject(link?.attributes)) return [link];
    const kept = added(span.links);
    const given = readAttributes(link.attributes);
    return [{ ...link, attributes: write(asAttribute, given, () => kept()?.attributes) }];
  },

  updateName: (span, write, name: unknown) => [write(asName, { name }, () => span).name],

  recordException(span, write, exception: unknown, time: unknown) {
    const event = added(span.events);
    const { fields, of } = readException(exception);
    return [of(write(asException, fields, () => event()?.attributes)), time];
  },

  setStatus(span, write, status: Fields) {
    if (!status.message) return [status];
    const before = span.status;
    const kept = (): Fields | undefined => (span.status === before ? undefined : span.status);
    return [{ ...status, ...write(asStatus, { message: status.message }, kept) }];
  },
};

/** A `write` for one call, and the step that notes what the SDK has kept of it. */
function writer(record: SpanRecord, rules: Rules): [Write, note: () => void] {
  const walk = record.newWalk(rules);
  const notes: (() => void)[] = [];
  const write: Write = (redact, given, holderOf) => {
    const keys = Object.keys(given);
    const shown = walk.settle(() => keys.map((key) => redact(walk, given, key)));
    notes.push(() => {
      const holder = holderOf() ?? {};
      shown.forEach(([key, value], at) => {
        if (Object.hasOwn(holder, key) && isKept(holder[key], value))
          record.note(holder, key, { redact, given, key: keys[at]! });
      });
    });
    return Object.fromEntries(shown);
  };
  return [write, () => notes.forEach((note) => note())];
}

/**
 * Makes a subclass of the SDK's span whose setters redact. Each span is then moved to it. A span has
 * its record from its start to its end.
 */
export function redactingPrototype(
  base: object,
  attachment: Attachment,
  records: WeakMap<object, SpanRecord>,
): object {
  const prototype = Object.create(base) as object;
  let isInSdk = false;

  // The SDK's setters call each other.
  const redacting = (setter: Setter, method: Method): Method =>
    function (this: Span, ...args: never[]) {
      const record = records.get(this);
      if (isInSdk || record === undefined) return method.apply(this, args);
      let shown: unknown[], write: Write, note: () => void;
      try {
        if (setter === SETTERS.recordException && record.thrown.push(args[0]) > MAX_THROWN)
          record.thrown.shift();
        [write, note] = writer(record, attachment.rules);
        shown = setter(this, write, ...args);
      } catch {
        // Only a getter or a proxy in the arguments throws, and its error may quote a value.
        return this;
      }
      isInSdk = true;
      try {
        return method.apply(this, shown);
      } finally {
        isInSdk = false;
        note();
      }
    };

  for (const [name, setter] of Object.entries(SETTERS))
    wrapMethod(prototype, name, (method) => redacting(setter, method));
  // Early releases of SDK 2 add the list to the span as it is.
  wrapMethod(
    prototype,
    'addLinks',
    () =>
      function (this: { addLink: Method }, links: unknown[]) {
        for (const link of links) this.addLink(link);
        return this;
      },
  );
  return prototype;
}
