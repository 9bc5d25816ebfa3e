import {
  applyRedactor,
  DataClass,
  normalizedAs,
  type Redactor,
  stepsOfKind,
  TEXT_USE,
  warnOnce,
} from '@blackbar/classify';
import { RedactionEngineBuilder, type Rules, SimpleRedactor, UNCLASSIFIED } from '@blackbar/engine';
import { SERVER_PATHS, USER_PATHS } from './paths.js';
import { type ClassOf, Standard } from './standard.js';
import { LOG_LINES, OPERATIONS } from './strict.js';
import { presetFor } from './tables.js';
import { KINDS, kindsOf, named, type OwnClasses } from './treatments.js';

export interface ReadySettings {
  readonly own: OwnClasses;
  /** Left out, it warns where it would matter. */
  readonly normalizeByKind?: boolean | undefined;
  readonly strict: boolean;
  readonly reveals?: boolean;
  /** By the text of a data class. */
  readonly redactors: ReadonlyMap<string, Redactor>;
}

/** Redacts any value as `rules` do one of `dataClass`. */
function redactorAs(dataClass: DataClass, rules: Rules): Redactor {
  const redactor = rules.redactorFor(dataClass);
  return {
    redactText: (text: string) => applyRedactor(redactor, text, dataClass),
    redacts: () => !rules.passes(dataClass),
    [TEXT_USE]: () => rules.textUseOf(dataClass),
  } as Redactor;
}

function classOfKinds({ own, normalizeByKind }: ReadySettings): ClassOf {
  return (kind) => {
    const dataClass = own[kind] ?? Standard[kind];
    return normalizeByKind && own[kind] ? normalizedAs(dataClass, Standard[kind]) : dataClass;
  };
}

/** One hash for several kinds cannot know how each is spelt, so one customer may get two tokens. */
function warnOfSharedClasses(subject: object, own: OwnClasses, rules: Rules): void {
  for (const dataClass of Object.values(own)) {
    const kinds = kindsOf(dataClass, own);
    const isHashed = !/shows|ignores/.test(rules.textUseOf(dataClass));
    if (kinds.length < 2 || !isHashed || !kinds.some((kind) => stepsOfKind(Standard[kind])))
      continue;
    warnOnce(
      subject,
      `${kinds.join(' and ')} share the class ${dataClass.id}, so two spellings of one value get two tokens. Set \`normalizeByKind\` to true for one token, or to false to keep the tokens that you have.`,
    );
  }
}

/** A builder that starts with the ready set-up, for `recommended()` and for policies. */
export class ReadyBuilder extends RedactionEngineBuilder {
  readonly #settings: ReadySettings;

  constructor(settings: ReadySettings) {
    super();
    this.#settings = settings;
    const classOf = classOfKinds(settings);
    for (const [id, redactor] of settings.redactors)
      this.addClassRedactor(DataClass.parse(id), redactor);
    this.usePreset({ ...presetFor(classOf, settings.normalizeByKind), reveals: settings.reveals });
    for (const [path, kind] of USER_PATHS) this.presetPath(path, classOf(kind));
    for (const path of SERVER_PATHS) this.exemptPath(path);
    if (settings.strict) {
      for (const path of LOG_LINES) this.allowLeaf(path);
      const { text } = named(UNCLASSIFIED);
      this.setUnclassifiedRedactor(new SimpleRedactor({ mode: 'insert', text }));
    }
  }

  /** With the option `strict`, the allowed paths add to the ready list. */
  override setUnclassifiedRedactor(
    redactor: Redactor,
    options: { allow?: readonly string[] } = {},
  ): this {
    super.setUnclassifiedRedactor(redactor, options);
    if (!this.#settings.strict) return this;
    const allow = [...OPERATIONS, ...(options.allow ?? [])];
    return super.setUnclassifiedRedactor(redactor, { allow });
  }

  /**
   * One value has one token, found or typed. So a Standard class follows the company's class for its
   * kind, unless it was given a rule. That holds for this snapshot only: either may get one later.
   */
  protected override rules(): Rules {
    const { own, normalizeByKind, redactors } = this.#settings;
    const classOf = classOfKinds(this.#settings);
    const given = super.rules();
    if (normalizeByKind === undefined) warnOfSharedClasses(this, own, given);
    const following = KINDS.filter(
      (kind) => own[kind] && given.redactorFor(Standard[kind]) === redactors.get(Standard[kind].id),
    );
    if (following.length === 0) return given;
    for (const kind of following)
      this.addClassRedactor(Standard[kind], redactorAs(classOf(kind), given));
    const rules = super.rules();
    for (const kind of following)
      this.addClassRedactor(Standard[kind], given.redactorFor(Standard[kind]));
    return rules;
  }
}
