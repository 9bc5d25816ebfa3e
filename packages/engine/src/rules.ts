import { DataClass, type Redactor, type TextUse, textUseOf } from '@blackbar/classify';
import {
  type Finder,
  type KeyRule,
  KeyTables,
  Screen,
  type Signs,
  type Summarizer,
} from '@blackbar/search';
import { type Listed, ListedValues } from './ledger/listed-values.js';
import { Recent, witness } from './ledger/recent.js';
import { type Effect, PathPoint, type PathRule } from './places/path-tree.js';
import { type Place, Places } from './places/place.js';
import { HASHES } from './redactors/hashes.js';
import { sparingCredentials } from './revealed-keys.js';
import type { Limits } from './walk/limits.js';

export const UNCLASSIFIED: DataClass = /* @__PURE__ */ DataClass.parse('blackbar/unclassified');

/** What a preset adds to a builder, besides its public calls. All its engines share it. */
export interface Preset {
  readonly keys: KeyTables;
  readonly finders: readonly Finder[];
  readonly summarize: Summarizer;
  /** For the keys whose values a program makes up itself, such as `traceId` and `route`. */
  readonly roleOf: (key: string) => Place['role'];
  /** The class of passwords. A customer chooses those freely, so a type proves nothing about their copies. */
  readonly credential: DataClass;
  /** The texts of the Standard classes whose finds get this class. */
  kindsOf(dataClass: DataClass): readonly string[];
  /** Whether the engine shows all but credentials. */
  readonly reveals?: boolean;
}

export interface Settings {
  /** By the text of a data class. */
  readonly redactors: ReadonlyMap<string, Redactor>;
  readonly fallback: Redactor;
  readonly paths: readonly PathRule[];
  readonly strict: boolean;
  readonly keys: readonly KeyRule[];
  /** None where text is not searched. */
  readonly finders: readonly Finder[] | undefined;
  readonly values: readonly Listed[];
  readonly preset: Preset | undefined;
  readonly limits: Limits;
  /** For a second pass over an engine's output: what it wrote last, and a test for its older results. */
  readonly recent?: Recent | undefined;
  readonly isOldResult?: (text: string, dataClass: DataClass) => boolean;
}

/** How the values of one class are redacted. */
export interface ClassRule {
  readonly redactor: Redactor;
  readonly use: TextUse;
  /** Whether the redactor is a hash of ours. */
  readonly isHash: boolean;
}

/** Classes can be made at run time, so only this many rules are remembered. */
const MAX_CLASS_RULES = 1024;

/** An engine's settings, compiled and frozen. Only `recent` and bounded caches change afterwards. */
export class Rules {
  readonly limits: Limits;
  /** The place of a record as it is logged. */
  readonly root: Place;
  /** A place that no path reaches and strict mode leaves alone. Key rules and the search of text apply. */
  readonly free: Place;
  /** None where text is not searched. */
  readonly finders: readonly Finder[] | undefined;
  readonly screen: Screen | undefined;
  readonly signs: Signs;
  readonly summarize: Summarizer | undefined;
  readonly reveals: boolean;
  readonly preset: Preset | undefined;
  readonly listed: ListedValues | undefined;
  readonly isOldResult: Settings['isOldResult'];
  /** None where no rule could take a token, which is then a text like any other. */
  readonly recent: Recent | undefined;
  /** By the text of a data class. */
  private readonly classRules = new Map<string, ClassRule>();
  private readonly tables: KeyTables;
  private readonly lastKeys: string;

  /** `origin` has the same key rules. Its tables are slow to compile, so they serve again where they fit. */
  constructor(
    private readonly settings: Settings,
    origin?: Rules,
  ) {
    const { paths, strict, finders, preset } = settings;
    const keys = settings.keys.flatMap((rule) =>
      preset?.reveals && rule.dataClass && this.showsText(rule.dataClass)
        ? sparingCredentials(rule, preset)
        : rule,
    );
    const lastKeys = paths.flatMap(({ segments, verdict }) =>
      typeof verdict === 'object' ? segments.filter((each) => each[0] !== '*').slice(-1) : [],
    );
    this.lastKeys = JSON.stringify([...new Set(lastKeys)]);
    this.tables =
      origin?.lastKeys === this.lastKeys
        ? origin.tables
        : new KeyTables(keys, lastKeys, preset?.keys);
    const { matcher, signs, isEmpty } = this.tables;
    const places = new Places(isEmpty ? undefined : matcher, finders !== undefined, preset);
    const effectOf = (dataClass: DataClass): Effect =>
      this.passes(dataClass) ? 'passes' : this.showsText(dataClass) ? 'shows some' : 'hides';
    this.limits = settings.limits;
    this.finders = finders;
    this.screen = finders && new Screen(finders, signs);
    this.signs = signs;
    this.summarize = preset?.summarize;
    this.reveals = preset?.reveals === true;
    this.root = places.root(PathPoint.root(paths, effectOf), strict);
    this.free = places.root(PathPoint.root([], effectOf), false);
    this.preset = preset;
    const values = settings.values.filter(({ dataClass }) => !this.passes(dataClass));
    this.listed = values.length > 0 ? new ListedValues(values) : undefined;
    this.recent = settings.recent ?? (this.root.isFree && !witness() ? undefined : new Recent());
    this.isOldResult = settings.isOldResult;
    Object.freeze(this);
  }

  /** The same settings, with other paths. */
  withPaths(change: (paths: readonly PathRule[]) => PathRule[]): Rules {
    return new Rules({ ...this.settings, paths: change(this.settings.paths) }, this);
  }

  /** The same settings, with the search of text on, and these texts among what it finds. */
  withSearch(values: readonly Listed[] = []): Rules {
    const { settings, finders = [], recent } = this;
    return new Rules(
      { ...settings, finders, values: [...values, ...settings.values], recent },
      this,
    );
  }

  /** The same settings, for a log that may have been redacted before. What `isOldResult` accepts stays. */
  withOldResults(isOldResult: Settings['isOldResult']): Rules {
    return new Rules({ ...this.settings, recent: this.recent, isOldResult }, this);
  }

  /** The same settings, with one redactor for every class. */
  withRedactor(fallback: Redactor): Rules {
    return new Rules({ ...this.settings, redactors: new Map(), fallback }, this);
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
    return this.ruleOf(dataClass).use;
  }

  ruleOf(dataClass: DataClass): ClassRule {
    return this.classRules.get(dataClass.id) ?? this.learn(dataClass);
  }

  private learn(dataClass: DataClass): ClassRule {
    const redactor = this.redactorFor(dataClass);
    const use = textUseOf(redactor, dataClass);
    const rule = { redactor, use, isHash: use === 'hides' && HASHES.has(redactor) };
    if (this.classRules.size < MAX_CLASS_RULES) this.classRules.set(dataClass.id, rule);
    return rule;
  }

  /** Where the engine reveals: a value that would show is a credential all the same, if its key says so. */
  revealedAs(dataClass: DataClass, keyRule: KeyRule): DataClass {
    const { credential } = this.settings.preset!;
    return keyRule.dataClass?.id === credential.id && this.showsText(dataClass)
      ? credential
      : dataClass;
  }

  /** How sure it is that a copy of a container's value is one. */
  originOf(dataClass: DataClass): 'typed' | 'found' {
    return dataClass.id === this.settings.preset?.credential.id ? 'found' : 'typed';
  }

  /** Without a preset, any class may be that of passwords. */
  mayBePassword({ id }: DataClass): boolean {
    return id === (this.settings.preset?.credential.id ?? id);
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
