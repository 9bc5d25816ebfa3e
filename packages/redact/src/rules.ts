import { DataClass, type Redactor, type TextUse, textUseOf } from '@blackbar/classify';
import type { Limits } from './record/limits.js';
import { type PathRule, PathState, type RatedPath } from './record/path-state.js';

export const UNCLASSIFIED: DataClass = /* @__PURE__ */ DataClass.parse('blackbar/unclassified');

export interface Settings {
  /** By the text of a data class. */
  readonly redactors: ReadonlyMap<string, Redactor>;
  readonly fallback: Redactor;
  readonly paths: readonly PathRule[];
  readonly strict: boolean;
  readonly limits: Limits;
}

/** An engine's settings, in the form that the walk, the adapters and the command read. */
export class Rules {
  readonly limits: Limits;
  /** The state of a record as it is logged. */
  readonly root: PathState;
  /** A state that no path reaches and strict mode leaves alone. */
  readonly free: PathState = PathState.root([], false);

  constructor(private readonly settings: Settings) {
    const { paths, strict, limits } = settings;
    this.limits = limits;
    const rated = paths.map((path) => ({ ...path, effect: this.effectOf(path) }));
    this.root = PathState.root(rated, strict);
  }

  redactorFor(dataClass: DataClass): Redactor {
    return this.settings.redactors.get(dataClass.id) ?? this.settings.fallback;
  }

  /** Whether some of a value of this class may be read in its redaction. */
  showsText(dataClass: DataClass): boolean {
    const use = this.textUseOf(dataClass);
    return use === 'shows' || use === 'unknown';
  }

  textUseOf(dataClass: DataClass): TextUse {
    return textUseOf(this.redactorFor(dataClass), dataClass);
  }

  /** Whether text of this class stays as it is. */
  passes(dataClass: DataClass): boolean {
    try {
      return this.redactorFor(dataClass).redacts?.(dataClass) === false;
    } catch {
      return false;
    }
  }

  private effectOf({ dataClass }: PathRule): RatedPath['effect'] {
    if (dataClass === undefined || this.passes(dataClass)) return 'passes';
    return this.showsText(dataClass) ? 'shows some' : 'hides';
  }
}
