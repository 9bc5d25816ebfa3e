// winston and its formats add fields to an info whose other fields have been redacted.
import { type RecordPlan, isObject, setField } from '@blackbar/classify';
import { AS_ITSELF, type Fields, type Place, type Rules, Walk } from '@blackbar/engine';

/** What the steps of one log call share. */
export interface Line {
  readonly rules: Rules;
  readonly search: Walk['search'];
}

export interface Change {
  readonly key: string;
  readonly raw: unknown;
  readonly shown: unknown;
}

/** Reads a property of an argument, whose getter may throw. */
export function read(holder: unknown, key: PropertyKey): unknown {
  try {
    return isObject(holder) ? holder[key] : undefined;
  } catch {
    return undefined;
  }
}

/** A field is known if one of `sources`, which are redacted, has that value under that key. */
export class AddedFields extends Walk {
  constructor(
    { rules, search }: Line,
    readonly sources: unknown[],
    /** The keys whose text the library writes itself. */
    private readonly ownKeys: readonly string[],
  ) {
    super(rules, AS_ITSELF, search);
    search?.keepResults();
  }

  /** A known field that has been moved can only have come under another path. */
  override member(
    holder: Fields,
    key: string,
    value: unknown,
    place: Place,
    plan?: RecordPlan,
  ): unknown {
    return super.member(
      holder,
      key,
      value,
      this.isKnown(key, value) ? place.declaredSafe : place,
      plan,
    );
  }

  /** What a top-level field becomes. */
  shown(info: Fields, key: string, value: unknown): unknown {
    if (this.isKnown(key, value)) return value;
    if (this.ownKeys.includes(key) && !isObject(value))
      return key === 'message' && typeof value === 'string' ? this.text(value) : value;
    const { root } = this.rules;
    const { result, outcome } = this.track(() => this.member(info, key, value, root));
    return outcome === 'replaced' ? result : value;
  }

  /** Redacts the fields of `info` that are not known, in place, and returns those that changed. */
  redact(info: Fields): Change[] {
    const fields = Object.keys(info).map((key) => ({ key, raw: read(info, key) }));
    const results = this.settle(() =>
      fields.map(({ key, raw }) => ({
        key,
        raw,
        shown: this.shown(info, key, raw),
        shownKey: this.isKnown(key, raw) ? key : this.key(key, this.rules.root),
      })),
    );
    const changes = results.filter(
      (each) => each.shownKey !== each.key || !Object.is(each.shown, each.raw),
    );
    for (const { key, shown, shownKey } of changes) {
      if (shownKey !== key || shown === undefined) delete info[key];
      if (shown !== undefined) setField(info, shownKey, shown);
    }
    return changes;
  }

  private isKnown(key: string, value: unknown): boolean {
    return this.sources.some((source) => Object.is(read(source, key), value));
  }
}
