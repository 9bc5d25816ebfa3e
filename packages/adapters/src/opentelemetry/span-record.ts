// A span is written piece by piece, and a piece may quote a value that only a later one, or
// `trackValues`, makes known. So a span keeps what it was given until it ends, and is then redacted
// again from that, as one record. No token is ever searched or hashed for this.
import { setField } from '@blackbar/classify';
import { AS_ITSELF, type Fields, type Rules, Walk } from '@blackbar/redact';
import { MESSAGE, redactAttribute } from './attributes.js';
import type { Trace } from './traces.js';

/** The SDK's span, as far as it is used here. */
export interface Span extends Fields {
  attributes: Fields;
  status: Fields;
  events: (Fields & { attributes?: Fields })[];
  links: { attributes?: Fields }[];
  spanContext(): { traceId: string };
  _truncateToSize?(value: unknown): unknown;
}

/** Gives the key and the value that are shown for one of the `given` fields. */
export type Redact = (walk: Walk, given: Fields, key: string) => [key: string, value: unknown];

/** The SDK drops a list of mixed types, which a token among numbers would make. */
export function uniform(value: unknown, given: unknown): unknown {
  if (value === given || !Array.isArray(value) || !value.some((item) => typeof item === 'string'))
    return value;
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
  if (!Array.isArray(value)) return Object.is(kept, value);
  return Array.isArray(kept) && value.every((item, at) => isKept(kept[at], item));
}

/** Where one value in a span came from. */
interface Origin {
  readonly redact: Redact;
  readonly given: Fields;
  readonly key: string;
}

export class SpanRecord {
  /** By the object and the key that hold a value. An event that the SDK drops takes its own along. */
  private readonly origins = new WeakMap<object, Map<string, Origin & { kept: unknown }>>();

  constructor(
    private readonly span: Span,
    /** None where the engine does not search text. */
    readonly trace: Trace | undefined,
  ) {}

  newWalk(rules: Rules): Walk {
    const walk = new Walk(rules, AS_ITSELF);
    this.trace?.addScope();
    this.trace?.widen(walk.search);
    return walk;
  }

  /** Notes the origin of what `holder[key]` now is. */
  note(holder: Fields, key: string, origin: Origin): void {
    let origins = this.origins.get(holder);
    if (origins === undefined) this.origins.set(holder, (origins = new Map()));
    // The caller may change its list later.
    const value = origin.given[origin.key];
    if (Array.isArray(value)) setField(origin.given, origin.key, [...value]);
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
    const { values, characters } = walk.budget;
    const results = walk.settle(() =>
      slots.map(({ origin }) => {
        // Each value has had limits of its own on its way in.
        Object.assign(walk.budget, { values, characters });
        return origin.redact(walk, origin.given, origin.key);
      }),
    );
    slots.forEach(({ holder, key, origin }, at) => {
      const [shownKey, shown] = results[at]!;
      if (shownKey === key && shown === holder[key]) return;
      if (shownKey !== key) delete holder[key];
      const cut = attributes.includes(holder) ? span._truncateToSize?.(shown) : shown;
      setField(holder, shownKey, cut ?? shown);
      this.note(holder, shownKey, origin);
    });
  }
}
