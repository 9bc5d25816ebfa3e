import {
  applyRedactor,
  type DataClass,
  isObject,
  type Redactor,
  REDACTION_FAILED,
  textUseOf,
} from '@blackbar/classify';
import { KeyCache } from './json/keys.js';
import { escaped } from './json/quote.js';
import { type Limits, MAX_NESTED_TEXTS, Trail, TRUNCATED } from './record/limits.js';
import { type PathRule, Place } from './record/paths.js';
import { PlainDataWalk } from './record/plain-data.js';
import { IS_PLAIN } from './redactors/options.js';

export interface Settings {
  /** By the text of a data class. */
  readonly redactors: ReadonlyMap<string, Redactor>;
  readonly fallback: Redactor;
  readonly paths: readonly PathRule[];
  readonly strict: boolean;
  readonly limits: Limits;
}

/** An engine's settings, in the form that the walks, adapters and the command read. */
export class Rules {
  readonly limits: Limits;
  /** The place of a record as it is logged. */
  readonly root: Place;
  /** A place that no path reaches and strict mode leaves alone. */
  readonly free: Place = Place.root([], false);
  readonly keys: KeyCache = new KeyCache();
  private readonly redactors: ReadonlyMap<string, Redactor>;
  private readonly fallback: Redactor;

  constructor({ redactors, fallback, paths, strict, limits }: Settings) {
    this.redactors = redactors;
    this.fallback = fallback;
    this.limits = limits;
    const rules = paths.map((rule) => ({
      ...rule,
      showsText: rule.dataClass && this.showsText(rule.dataClass),
      passes: rule.dataClass && this.passes(rule.dataClass),
    }));
    this.root = Place.root(rules, strict);
  }

  redactorFor(dataClass: DataClass): Redactor {
    return this.redactors.get(dataClass.id) ?? this.fallback;
  }

  /** Whether text of this class stays as it is. */
  passes(dataClass: DataClass): boolean {
    try {
      return this.redactorFor(dataClass).redacts?.(dataClass) === false;
    } catch {
      return false;
    }
  }

  /** Whether some of a value of this class can be read in its redaction. */
  showsText(dataClass: DataClass): boolean {
    return textUseOf(this.redactorFor(dataClass), dataClass) === 'shows';
  }

  /** The JSON of `redactValue(text, dataClass)`, less its two quotes. */
  redactToJson(text: string, dataClass: DataClass): string {
    const redactor = this.redactorFor(dataClass) as Redactor & {
      [IS_PLAIN]?(text: string): boolean;
    };
    const shown = applyRedactor(redactor, text, dataClass);
    return redactor[IS_PLAIN]?.(text) === true ? shown : escaped(shown);
  }

  /** The string that stands for a classified value. Never throws. */
  redactValue(
    value: unknown,
    dataClass: DataClass,
    place: Place = this.free,
    trail = new Trail(this.limits),
  ): string {
    if (isObject(value) && this.showsText(dataClass)) {
      // Canonical text opens every container and mark inside. A lenient rule must not undo theirs.
      if (trail.texts >= MAX_NESTED_TEXTS) return TRUNCATED;
      const walk = new PlainDataWalk(this, trail, dataClass);
      trail.texts++;
      const inner = walk.visit(value, place.trusted, '', dataClass);
      trail.texts--;
      if (walk.cycles > 0) return REDACTION_FAILED;
      if (walk.changes > 0) value = inner;
    }
    return applyRedactor(this.redactorFor(dataClass), value, dataClass);
  }
}
