// A span is written piece by piece, and a piece may quote a value that only a later one, or
// `trackValues`, makes known. So a span keeps what it was given until it ends, and is then redacted
// again from that, as one record. No token is ever searched or hashed for this.
import {
  defineHidden,
  isObject,
  isPlainObject,
  orFailed,
  setField,
  stored,
} from '@blackbar/classify';
import type { Fields, Rules, Walk } from '@blackbar/engine';
import { hasMarks } from '../shared/marks.js';
import { noteThrown, telemetryWalk } from '../shared/telemetry.js';
import { MESSAGE, redactAttribute } from './attributes.js';
import type { Trace } from './traces.js';

/** The SDK's span, as far as it is used here. */
export interface Span extends Fields {
  attributes: Fields;
  status: Fields;
  events: (Fields & { attributes?: Fields })[];
  links: { attributes?: Fields }[];
  spanContext(): { traceId: string };
  _spanLimits?: { attributeValueLengthLimit?: number };
}

/** Gives the key and the value that are shown for one of the `given` fields. */
export type Redact = (walk: Walk, given: Fields, key: string) => [key: string, value: unknown];

/** The SDK drops a list of mixed types, which a token among numbers would make. One that was given so stays so. */
export function uniform(value: unknown, given: unknown): unknown {
  if (value === given || !Array.isArray(value) || !value.some((item) => typeof item === 'string'))
    return value;
  const items = Array.isArray(given)
    ? given.filter((item) => item !== undefined && typeof item !== 'object')
    : [];
  if (items.some((item) => typeof item !== typeof items[0])) return value;
  return value.map((item: unknown) =>
    /^(?:number|boolean)$/.test(typeof item) ? `${item}` : item,
  );
}

export const asAttribute: Redact = (walk, given, key) => [
  walk.key(key, walk.rules.root),
  uniform(redactAttribute(walk, given, key), given[key]),
];

/** The keys of an exception's attributes are the SDK's, and so are not searched. */
export const asException: Redact = (walk, given, key) => [key, redactAttribute(walk, given, key)];

/** A name is the call's own text, which no path and no strict mode takes. */
export const asName: Redact = (walk, given, key) => [key, walk.scrub(given[key], walk.rules.free)];

/** Instrumentations put an error's message into the status. */
export const asStatus: Redact = (walk, given, key) => [
  key,
  redactAttribute(walk, { [MESSAGE]: given[key] }, MESSAGE),
];

/** Whether `kept` is what the SDK made of `value`, which it may cut or refuse. */
export function isKept(kept: unknown, value: unknown): boolean {
  if (typeof value === 'string') return typeof kept === 'string' && value.startsWith(kept);
  if (Object.is(kept, value)) return true;
  if (!isNested(value) || !isObject(kept)) return false;
  return Object.keys(value).every((key) => isKept(kept[key], value[key]));
}

/** SDK 3 takes objects as attributes, and SDK 2 only lists. */
const isNested = (value: unknown): value is Fields =>
  isObject(value) && (Array.isArray(value) || isPlainObject(value));

/** Cuts each text, as the SDK does in an attribute that is set. */
function cut(value: unknown, limit: number): unknown {
  if (!(limit > 0 && limit < Infinity)) return value;
  if (typeof value === 'string') return value.slice(0, limit);
  if (Array.isArray(value)) return value.map((item) => cut(item, limit));
  if (!isNested(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, cut(item, limit)]));
}

/** A copy of the lists and plain objects in `value`. One that has its own way to be shown stays itself. */
function detached(value: unknown, copies?: Map<object, Fields>): unknown {
  if (!isNested(value) || value.toJSON !== undefined || hasMarks(value as unknown)) return value;
  if (copies?.has(value)) return copies.get(value);
  // A proxy may hand out containers, so each part is read as the walk reads it.
  const items = Array.isArray(value) ? [...value] : undefined;
  if (items && !items.some(isObject)) return items;
  const copy = (items ?? { ...value }) as Fields;
  copies = (copies ?? new Map()).set(value, copy);
  for (const key of Object.keys(copy)) setField(copy, key, detached(copy[key], copies));
  // A rule may go by a neighbour that is not enumerable.
  for (const key of items ? [] : Object.getOwnPropertyNames(value))
    if (!Object.hasOwn(copy, key)) defineHidden(copy, key, stored(value, key));
  return copy;
}

/** How many redacted values a span remembers after they have been overwritten. */
const MAX_OVERWRITTEN = 1000;

/** Where one value in a span came from. */
interface Origin {
  readonly redact: Redact;
  readonly given: Fields;
  readonly key: string;
}

/** `kept` is what the span holds. An erased text would pass for one that the SDK has cut. */
function wasRedacted({ given, key, kept }: Origin & { kept: unknown }): boolean {
  return kept === '' ? given[key] !== '' : orFailed(() => isKept(kept, given[key])) !== true;
}

export class SpanRecord {
  /** By the object and the key that hold a value. An event that the SDK drops takes its own along. */
  private readonly origins = new WeakMap<object, Map<string, Origin & { kept: unknown }>>();
  /** An event may still quote these. */
  private readonly overwritten: Origin[] = [];
  /** What `recordException` was given last. Its message may be in the status too. */
  readonly thrown: unknown[] = [];

  constructor(
    private readonly span: Span,
    /** None where the engine does not search text. */
    readonly trace: Trace | undefined,
  ) {}

  newWalk(rules: Rules): Walk {
    const walk = telemetryWalk(rules);
    this.trace?.addScope();
    this.trace?.widen(walk.ledger);
    for (const thrown of this.thrown) noteThrown(walk, thrown);
    return walk;
  }

  /** Notes the origin of what `holder[key]` now is. */
  note(holder: Fields, key: string, origin: Origin): void {
    let origins = this.origins.get(holder);
    if (origins === undefined) this.origins.set(holder, (origins = new Map()));
    const earlier = origins.get(key);
    if (earlier?.given !== origin.given) {
      if (earlier && wasRedacted(earlier)) this.overwritten.push(earlier);
      if (this.overwritten.length > MAX_OVERWRITTEN) this.overwritten.shift();
      // The caller may change its list or object later.
      const value = origin.given[origin.key];
      if (isObject(value)) orFailed(() => setField(origin.given, origin.key, detached(value)));
    }
    origins.set(key, { ...origin, kept: holder[key] });
  }

  /** Redacts all the noted values from their origins. What a processor has replaced stays so. */
  redact(rules: Rules): void {
    const { span } = this;
    const attributes = [span, ...span.events, ...span.links].map((part) => part.attributes);
    const slots = [...attributes, span, span.status, ...span.events].flatMap((holder) =>
      [...((holder && this.origins.get(holder)) ?? [])]
        .filter(([key, { kept }]) => Object.is(holder![key], kept))
        .map(([key, origin]) => ({ holder: holder!, key, origin })),
    );
    const walk = this.newWalk(rules);
    const origins = [...slots.map(({ origin }) => origin), ...this.overwritten];
    const results = walk.settle(() =>
      // Each value has had limits of its own on its way in.
      origins.map(({ redact, given, key }) => walk.afresh(() => redact(walk, given, key))),
    );
    slots.forEach(({ holder, key, origin }, at) => {
      const [shownKey, shown] = results[at]!;
      if (shownKey === key && shown === holder[key]) return;
      if (shownKey !== key) delete holder[key];
      const limit = attributes.includes(holder) && span._spanLimits?.attributeValueLengthLimit;
      setField(holder, shownKey, cut(shown, limit || Infinity));
      this.note(holder, shownKey, origin);
    });
  }
}
