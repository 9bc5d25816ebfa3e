import {
  type Classified,
  type DataClass,
  isObject,
  type MemberKey,
  membersOf,
  type Redactor,
  requireDataClass,
  SECRET,
  tagOf,
  TEXT_USE,
  warnOnce,
} from '@blackbar/classify';
import {
  type Finder,
  keyProblem,
  type KeyRule,
  patternFinder,
  templateFinder,
  templateProblem,
} from '@blackbar/search';
import { fieldRulesOf, inOrder } from './field-rules.js';
import { type Listed, listedOf } from './ledger/listed-values.js';
import { pathAdvice } from './places/path-advice.js';
import { PathPoint, type PathRule } from './places/path-tree.js';
import { parsePath } from './places/paths.js';
import { checkCount, checkOptions } from './redactors/options.js';
import { type Preset, Rules, UNCLASSIFIED } from './rules.js';
import { DEFAULT_LIMITS, type Limits } from './walk/limits.js';

// Not SimpleRedactors, which a bundle would then always hold.
const ERASE = { redactText: () => '', [TEXT_USE]: () => 'ignores' } as Redactor;
const PASS: Redactor = { redactText: (text) => text, redacts: () => false };

function requireRedactor(redactor: unknown, call: string): Redactor {
  if (isObject(redactor) && typeof redactor.redactText === 'function')
    return redactor as unknown as Redactor;
  const fix =
    isObject(redactor) && 'then' in redactor
      ? 'It got a promise: await it.'
      : 'Pass an object with a redactText method, such as new SimpleRedactor().';
  throw new TypeError(`${call} needs a redactor. ${fix}`);
}

/** Collects an engine's rules. Each call checks its arguments, so a mistake stops the start-up. */
export abstract class RulesBuilder {
  // Private, so that printing a builder shows no redactor: a user's own may hold a key in a field.
  #fallback: Redactor = ERASE;
  readonly #redactors = new Map<string, Redactor>([[SECRET.id, this.#fallback]]);
  readonly #paths: PathRule[] = [];
  readonly #presetPaths: PathRule[] = [];
  /** The allowed paths, once strict mode is on. */
  #allowed: PathRule[] | undefined;
  readonly #keys: KeyRule[] = [];
  readonly #fields: KeyRule[] = [];
  #values: readonly Listed[] = [];
  /** The finders, once the search of text is on. */
  #finders: readonly Finder[] | undefined;
  #preset: Preset | undefined;
  #limits = DEFAULT_LIMITS;

  /** The last call for a class wins. */
  addClassRedactor(dataClass: DataClass, redactor: Redactor): this {
    const { id } = requireDataClass(dataClass, 'addClassRedactor()');
    this.#redactors.set(id, requireRedactor(redactor, `addClassRedactor(${id})`));
    return this;
  }

  /** Gives every member of a taxonomy its redactor. A missing member is a compile error. */
  addTaxonomy<T extends object>(
    taxonomy: T,
    redactors: { readonly [K in MemberKey<T>]: Redactor },
  ): this {
    const members = membersOf(taxonomy, 'addTaxonomy()');
    checkOptions(
      'addTaxonomy(), for this taxonomy,',
      redactors,
      members.map(({ key }) => key),
    );
    const rules = members.map(({ key, dataClass }) => {
      const redactor = (redactors as Record<string, unknown>)[key];
      return [
        dataClass.id,
        requireRedactor(redactor, `addTaxonomy(), for the member ${key},`),
      ] as const;
    });
    for (const [id, redactor] of rules) this.#redactors.set(id, redactor);
    return this;
  }

  /** Shows values of this class as they are. */
  suppressRedaction(dataClass: DataClass): this {
    return this.addClassRedactor(requireDataClass(dataClass, 'suppressRedaction()'), PASS);
  }

  /** For classes with no rule, except `blackbar/secret`. The default erases. */
  setFallbackRedactor(redactor: Redactor): this {
    this.#fallback = requireRedactor(redactor, 'setFallbackRedactor()');
    return this;
  }

  #segmentsOf(path: string, call: string): string[] {
    const segments = parsePath(path, call);
    const advice = pathAdvice(path);
    if (advice !== undefined) warnOnce(this, advice);
    return segments;
  }

  /** Classifies whatever is at a path, in any letter case. `*` is one key and `**` any number. */
  classifyPath(path: string, dataClass: DataClass): this {
    this.#paths.push({
      segments: this.#segmentsOf(path, 'classifyPath()'),
      verdict: requireDataClass(dataClass, 'classifyPath()'),
    });
    return this;
  }

  /**
   * Classifies each text and number below any key that ends in these words, however it is spelt:
   * `'api key'` takes `apiKey`, `API_KEY` and `x-api-key`.
   */
  classifyKey(words: string, dataClass: DataClass): this {
    const problem = keyProblem(words);
    if (problem !== undefined) throw new TypeError(`classifyKey() got a bad key. ${problem}`);
    this.#keys.push({ words, dataClass: requireDataClass(dataClass, 'classifyKey()') });
    return this;
  }

  /**
   * Applies the marks of these classes by field name too, at any depth: to spreads, rows and plain
   * request bodies. A hidden field is left out.
   */
  classifyFieldsOf(...classes: { readonly prototype: object }[]): this {
    this.#fields.push(...fieldRulesOf(classes));
    return this;
  }

  /** Classifies each match of a pattern in any text, if `check` accepts it. It turns on `searchText`. */
  classifyText(pattern: RegExp, dataClass: DataClass, check?: (text: string) => boolean): this {
    if (!isObject(pattern) || tagOf(pattern) !== 'RegExp')
      throw new TypeError('classifyText() needs a regular expression, such as /EMP-\\d{6}/.');
    requireDataClass(dataClass, 'classifyText()');
    if (check !== undefined && typeof check !== 'function')
      throw new TypeError(
        'classifyText() needs its check to be a function from text to true or false.',
      );
    // Ahead of a preset's detectors, so that a company's own class wins where both find a text.
    this.#finders = [patternFinder(pattern, dataClass, check), ...(this.#finders ?? [])];
    return this;
  }

  /**
   * Classifies what fills each `{}` of a literal text, in any string: `'/user/{}'`, `'logged in as {}'`.
   * It turns on `searchText`.
   */
  classifyTemplate(template: string, dataClass: DataClass): this {
    const problem = templateProblem(template);
    if (problem !== undefined)
      throw new TypeError(`classifyTemplate() got a bad template. ${problem}`);
    requireDataClass(dataClass, 'classifyTemplate()');
    this.#finders = [templateFinder(template, dataClass), ...(this.#finders ?? [])];
    return this;
  }

  /**
   * Classifies these exact texts wherever they stand, as copies are found: for secrets that are known at
   * start-up. It turns on `searchText`.
   */
  classifyValues(values: Iterable<string | Classified<string>>, dataClass: DataClass): this {
    this.#values = this.#values.concat(
      listedOf(values, requireDataClass(dataClass, 'classifyValues()')),
    );
    return this.searchText();
  }

  /** Makes paths and keys go on inside text that has structure, and finds the copies of redacted values. */
  searchText(): this {
    this.#finders ??= [];
    return this;
  }

  /** No key rule or search of text applies at this path or below it. */
  exemptPath(path: string): this {
    this.#paths.push({ segments: this.#segmentsOf(path, 'exemptPath()'), verdict: 'exempt' });
    return this;
  }

  /** @internal For a preset. It turns on `searchText`. */
  protected usePreset(preset: Preset): void {
    this.#preset = preset;
    this.#finders = [...(this.#finders ?? []), ...preset.finders];
  }

  /** @internal As `classifyPath`, but an exemption turns it off: a user has no other way to. */
  protected presetPath(path: string, dataClass: DataClass): void {
    this.#presetPaths.push({ segments: path.split('.'), verdict: dataClass });
  }

  /** @internal For a preset. Strict mode leaves what is at this path, unless it has fields. */
  protected allowLeaf(path: string): void {
    this.#paths.push({ segments: path.toLowerCase().split('.'), verdict: 'allowedLeaf' });
  }

  /** Turns on strict mode: every unclassified leaf outside the `allow` paths is redacted. */
  setUnclassifiedRedactor(redactor: Redactor, options: { allow?: readonly string[] } = {}): this {
    const call = 'setUnclassifiedRedactor()';
    checkOptions(call, options, ['allow']);
    const { allow = [] } = options;
    if (!Array.isArray(allow))
      throw new TypeError(`${call} needs \`allow\` to be a list of paths.`);
    const allowed = allow.map((path: string): PathRule => ({
      segments: this.#segmentsOf(path, call),
      verdict: 'allowed',
    }));
    this.#redactors.set(UNCLASSIFIED.id, requireRedactor(redactor, call));
    this.#allowed = allowed;
    return this;
  }

  /** Past `depth` levels or `values` values, the rest of a record is `[Truncated]`. */
  setLimits(limits: Partial<Limits>): this {
    checkOptions('setLimits()', limits, ['depth', 'values']);
    this.#limits = {
      depth: checkCount('setLimits()', 'depth', limits.depth ?? this.#limits.depth, 1),
      values: checkCount('setLimits()', 'values', limits.values ?? this.#limits.values, 1),
    };
    return this;
  }

  /** @internal A snapshot, which later calls do not reach. */
  protected rules(): Rules {
    // A class that is shown as it is must not take a name from a rule that redacts.
    const fields = this.#fields.filter(
      ({ field, dataClass }) =>
        field === 'hidden' ||
        (this.#redactors.get(dataClass!.id) ?? this.#fallback).redacts?.(dataClass!) !== false,
    );
    const exemptions = this.#paths.filter(({ verdict }) => verdict === 'exempt');
    const exempting = PathPoint.root(exemptions, () => 'passes');
    const preset = this.#presetPaths.filter(
      ({ segments }) => !exempting.step(segments.join('.')).exempt,
    );
    return new Rules({
      redactors: new Map(this.#redactors),
      fallback: this.#fallback,
      paths: [...(this.#allowed ?? []), ...preset, ...this.#paths],
      strict: this.#allowed !== undefined,
      keys: [...this.#keys, ...inOrder(fields)],
      finders: this.#finders,
      values: this.#values,
      preset: this.#preset,
      limits: this.#limits,
    });
  }
}
