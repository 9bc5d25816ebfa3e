import { DataClass, type Redactor, TEXT_USE } from '@blackbar/classify';
import { RedactionEngineBuilder, type Rules, SimpleRedactor, UNCLASSIFIED } from '@blackbar/engine';
import { SERVER_PATHS, USER_PATHS } from './places/telemetry.js';
import { type ClassOf, Standard } from './standard.js';
import { LOG_LINES, OPERATIONS } from './strict.js';
import { presetFor } from './tables.js';
import { KINDS, named, type OwnClasses } from './treatments.js';

export interface ReadySettings {
  readonly own: OwnClasses;
  readonly strict: boolean;
  /** By the text of a data class. */
  readonly redactors: ReadonlyMap<string, Redactor>;
}

/** Redacts any value as `rules` do one of `dataClass`. */
function redactorAs(dataClass: DataClass, rules: Rules): Redactor {
  const redactor = rules.redactorFor(dataClass);
  return {
    redactText: (text: string) => redactor.redactText(text, dataClass),
    redacts: () => !rules.passes(dataClass),
    [TEXT_USE]: () => rules.textUseOf(dataClass),
  } as Redactor;
}

/** A builder that starts with the ready set-up, for `recommended()` and for policies. */
export class ReadyBuilder extends RedactionEngineBuilder {
  readonly #settings: ReadySettings;

  constructor(settings: ReadySettings) {
    super();
    this.#settings = settings;
    const classOf: ClassOf = (kind) => settings.own[kind] ?? Standard[kind];
    for (const [id, redactor] of settings.redactors)
      this.addClassRedactor(DataClass.parse(id), redactor);
    this.usePreset(presetFor(classOf));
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
    const { own, redactors } = this.#settings;
    const given = super.rules();
    const following = KINDS.filter(
      (kind) => own[kind] && given.redactorFor(Standard[kind]) === redactors.get(Standard[kind].id),
    );
    if (following.length === 0) return given;
    for (const kind of following)
      this.addClassRedactor(Standard[kind], redactorAs(own[kind]!, given));
    const rules = super.rules();
    for (const kind of following)
      this.addClassRedactor(Standard[kind], given.redactorFor(Standard[kind]));
    return rules;
  }
}
