import { DataClass, type Redactor, type TextUse, textUseOf } from '@blackbar/classify';
import {
  type Finder,
  KeyMatcher,
  type KeyRule,
  RecordSearch,
  Signs,
  type Summarizer,
} from '@blackbar/search';
import { type Effect, PathPoint, type PathRule } from './places/path-tree.js';
import { type Place, Places } from './places/place.js';
import type { Limits } from './walk/limits.js';
import { RecentTokens } from './walk/recent-tokens.js';

export const UNCLASSIFIED: DataClass = /* @__PURE__ */ DataClass.parse('blackbar/unclassified');

export interface Settings {
  /** By the text of a data class. */
  readonly redactors: ReadonlyMap<string, Redactor>;
  readonly fallback: Redactor;
  readonly paths: readonly PathRule[];
  readonly strict: boolean;
  readonly keys: readonly KeyRule[];
  /** None where text is not searched. */
  readonly finders: readonly Finder[] | undefined;
  readonly summarize: Summarizer | undefined;
  readonly limits: Limits;
}

/** An engine's settings, in the form that the walk, the adapters and the command read. */
export class Rules {
  readonly limits: Limits;
  /** The place of a record as it is logged. */
  readonly root: Place;
  /** A place that no path reaches and strict mode leaves alone. Key rules and the search of text apply. */
  readonly free: Place;
  readonly finders: readonly Finder[] | undefined;
  readonly signs: Signs;
  readonly summarize: Summarizer | undefined;
  /** None where no rule could take a token, which is then a text like any other. */
  readonly tokens: RecentTokens | undefined;
  /** Keys in which only a copy could be found. The walk keeps this bounded. */
  readonly cleanKeys = new Set<string>();
  /** The JSON line that a logger is passing on at this moment, perhaps to another protected library. */
  relayedLine: string | undefined;
  /** What the redactors have given during that logger's call. */
  callResults: string[] | undefined;

  constructor(private readonly settings: Settings) {
    const { paths, strict, keys, finders } = settings;
    this.limits = settings.limits;
    this.finders = finders;
    this.signs = new Signs(
      keys.flatMap(({ words, beside }) => beside ?? words),
      paths.flatMap(({ segments, verdict }) =>
        typeof verdict === 'object' ? segments.filter((each) => each[0] !== '*').slice(-1) : [],
      ),
    );
    this.summarize = settings.summarize;
    const places = new Places(
      keys.length > 0 ? new KeyMatcher(keys) : undefined,
      finders !== undefined,
    );
    const effectOf = (dataClass: DataClass): Effect =>
      this.passes(dataClass) ? 'passes' : this.showsText(dataClass) ? 'shows some' : 'hides';
    this.root = places.root(PathPoint.root(paths, effectOf), strict);
    this.free = places.root(PathPoint.root([], effectOf), false);
    this.tokens = this.root.isFree ? undefined : new RecentTokens((each) => this.textUseOf(each));
  }

  /** The same settings, with other paths. */
  withPaths(change: (paths: readonly PathRule[]) => PathRule[]): Rules {
    return new Rules({ ...this.settings, paths: change(this.settings.paths) });
  }

  /** For one record, where the engine has key rules or searches text. */
  newSearch(): RecordSearch | undefined {
    return this.free.searches ? new RecordSearch(this) : undefined;
  }

  /** Reads the structure of a text, though the engine does not search text. */
  newSearchOfKeys(): RecordSearch {
    return new RecordSearch({
      finders: [],
      signs: this.signs,
      passes: (each) => this.passes(each),
    });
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
}
