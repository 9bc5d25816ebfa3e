// winston and its formats add fields to an info whose other fields have been redacted.
import { isObject, setField, tryRead } from '@blackbar/classify';
import {
  type EarlierPass,
  type Fields,
  type Ledger,
  type Place,
  type ToJsonKey,
  Walk,
} from '@blackbar/engine';
import { FOR_FORMATS } from './hidden-fields.js';

export interface Change {
  readonly key: string;
  readonly raw: unknown;
  readonly shown: unknown;
}

/** A field is known if one of `sources`, which are redacted, has that value under that key. */
export class AddedFields implements EarlierPass {
  private ownWalk: Walk | undefined;

  constructor(
    private readonly line: Ledger,
    readonly sources: unknown[],
    /** The keys whose text the library writes itself. */
    private readonly ownKeys: readonly string[],
  ) {}

  /** Most formats add nothing, and need none. */
  private get walk(): Walk {
    const { line } = this;
    if (this.ownWalk === undefined) line.keepResults();
    return (this.ownWalk ??= new Walk(line.rules, FOR_FORMATS, { ledger: line, earlier: this }));
  }

  /** A known field that has been moved can only have come under another path. */
  placeOf(_holder: unknown, key: ToJsonKey, value: unknown, place: Place): Place {
    return typeof key === 'string' && this.isKnown(key, value) ? place.declaredSafe : place;
  }

  /** What a top-level field becomes. */
  shown(info: Fields, key: string, value: unknown): unknown {
    if (this.isKnown(key, value) || this.isLeftAlone(key, value)) return value;
    const { walk } = this;
    if (key === 'message' && !isObject(value))
      return typeof value === 'string' ? walk.text(value) : value;
    const { result, outcome } = walk.settle(() =>
      walk.track(() => walk.member(info, key, value, walk.rules.root)),
    );
    return outcome === 'replaced' ? result : value;
  }

  /** Redacts the fields of `info` that are not known, in place, and returns those that changed. */
  redact(info: Fields): Change[] {
    const added: { key: string; raw: unknown }[] = [];
    let needsWalk = false;
    for (const key of Object.keys(info)) {
      const raw = tryRead(info, key);
      if (this.isKnown(key, raw)) continue;
      added.push({ key, raw });
      needsWalk ||= !this.isLeftAlone(key, raw);
    }
    if (!needsWalk) return [];
    const { walk } = this;
    const results = walk.settle(() =>
      added.map(({ key, raw }) => ({
        key,
        raw,
        shown: this.shown(info, key, raw),
        shownKey: walk.key(key, walk.rules.root),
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

  /** Whether the library wrote this text itself, and no rule looks into it. */
  private isLeftAlone(key: string, value: unknown): boolean {
    if (isObject(value) || !this.ownKeys.includes(key)) return false;
    return key !== 'message' || !this.line.mayChangeText;
  }

  private isKnown(key: string, value: unknown): boolean {
    for (const source of this.sources) if (Object.is(tryRead(source, key), value)) return true;
    return false;
  }
}
