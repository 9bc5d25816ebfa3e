import {
  type Budget,
  builtinOf,
  type DataClass,
  planOf,
  quotesIn,
  REDACTION_FAILED,
  shownKeysOf,
} from '@blackbar/classify';
import type { RecordSearch, Redact } from '@blackbar/search';
import type { Place } from '../places/place.js';
import { type Rules, UNCLASSIFIED } from '../rules.js';
import type { Fields, Visitor } from '../sinks/sink.js';
import { ErrorCopies } from './error-copies.js';
import { ShownKeys } from './shown-keys.js';

/** The half of a walk that looks inside text, and knows what has been redacted, to find its copies. */
export abstract class TextWalk {
  /** Whether any value was replaced, other than for being a cycle. */
  protected hasReplaced = false;
  protected hasTokens = false;
  protected errorCopies: ErrorCopies | undefined;
  tangled: Visitor['tangled'];
  private isSettling = false;
  private keys: ShownKeys | undefined;
  private redactsFound: Redact | undefined;

  constructor(
    readonly rules: Rules,
    readonly budget: Budget,
    /** For an engine that searches. Walks that work on one record share it. */
    readonly search: RecordSearch | undefined,
  ) {}

  /** What the redactor of `dataClass` makes of a value. */
  protected abstract redacted(value: unknown, dataClass: DataClass, place: Place): string;

  /**
   * Runs `job`, which visits all the parts of one record. A value may be redacted only after its
   * copy has been let through, so the job may have to run twice.
   */
  settle<T>(job: () => T): T {
    const { search, budget } = this;
    if (this.isSettling) return job();
    const { values, characters } = budget;
    this.isSettling = true;
    try {
      const result = job();
      const hasNewError = this.errorCopies?.takeNew();
      if (!search?.takeMissed() && !hasNewError) return result;
      Object.assign(budget, { values, characters });
      this.tangled = this.keys = undefined;
      return job();
    } finally {
      this.isSettling = false;
    }
  }

  replace<T>(replacement: T): T {
    this.hasReplaced = true;
    return replacement;
  }

  /** The string that stands for a classified value. Never throws. */
  token(value: unknown, dataClass: DataClass, place: Place = this.rules.free): string {
    this.hasReplaced = this.hasTokens = true;
    const shown = this.redacted(value, dataClass, place);
    // Strict mode takes every value, so its copies would be most words of a message.
    if (this.search && dataClass !== UNCLASSIFIED && !this.rules.passes(dataClass))
      this.search.learn(value, dataClass, shown);
    return shown;
  }

  /** True only if nothing would be found in a key. */
  protected isCleanKey(key: string, place: Place): boolean {
    const { rules } = this;
    if (!place.searches || place.isExempt || rules.finders === undefined) return true;
    return rules.cleanKeys.has(key) && !this.search!.hasCopies(key);
  }

  /** An object's key as it is shown, where `place` is the object's. */
  key(key: string, place: Place): string {
    if (this.isCleanKey(key, place)) return key;
    this.keys ??= new ShownKeys(this.rules, (text, at) => this.text(text, at));
    const shown = this.keys.of(key, place);
    return shown === key ? key : this.replace(shown);
  }

  /** Text that a program wrote itself, such as a message. It is searched, and never taken whole. */
  text(text: string, place: Place = this.rules.root): string {
    const { errorCopies } = this;
    if (!place.searches && errorCopies === undefined) return text;
    if (this.isRelayed(text, place)) return text;
    try {
      let shown = errorCopies?.replaceIn(text) ?? text;
      if (place.searches) shown = this.search!.redact(shown, place, this.redactFound);
      if (shown === text) return text;
      this.hasTokens = true;
      return this.replace(shown);
    } catch {
      return this.replace(REDACTION_FAILED);
    }
  }

  /** As `text`, for what a library printed of data that the walk cannot reach. Paths apply in it for any engine. */
  printed(text: string, place: Place): string {
    if (this.rules.finders !== undefined) return this.text(text, place);
    return this.rules.newSearchOfKeys().redact(text, place, this.redactFound);
  }

  /**
   * As `text`, for a template's text and its values in turn, which have been redacted already. A key
   * may stand in one piece and its value in the next.
   */
  pieces(pieces: readonly string[]): readonly string[] {
    const { search, rules } = this;
    if (rules.finders === undefined) return pieces;
    try {
      search!.keepResults();
      return search!.redactPieces(pieces, rules.root, this.redactFound);
    } catch {
      return pieces.map(() => this.replace(REDACTION_FAILED));
    }
  }

  /** Where a mark or a path takes an error's message, or the error whole, its copies must follow. */
  noteError(error: Fields, place: Place, dataClass = place.dataClass): void {
    const plan = planOf(error);
    if ((plan === undefined && place.isFree) || builtinOf(error) !== 'error') return;
    const { message } = error;
    const mark = plan?.marks.get('message');
    const ruling = typeof mark === 'object' ? mark : (dataClass ?? place.step('message').dataClass);
    const isHidden = plan !== undefined && shownKeysOf(error, plan, ['message']).length === 0;
    const isTaken = isHidden || (ruling && !this.rules.passes(ruling));
    if (typeof message === 'string' && isTaken && !(ruling && this.isToken(message, ruling)))
      this.noteCopy(message, () => (isHidden ? '' : this.token(message, ruling!)));
    for (const [text, shown] of plan ? quotesIn(error, plan) : []) this.noteCopy(text, () => shown);
  }

  /** Has each copy of an error's message in the record's text replaced by `result`. */
  noteCopy(message: string, result: () => string): void {
    (this.errorCopies ??= new ErrorCopies()).add(message, result);
  }

  /** A logger prints each byte, and a child process's output or a packet is text. */
  protected bytes(value: Uint8Array, place: Place): unknown {
    if (this.rules.finders === undefined) return value;
    const text = this.budget.spendText(value.length) && new TextDecoder().decode(value);
    const isClean = text !== false && this.text(text, place) === text;
    return isClean ? value : this.replace(`[${value.length} bytes]`);
  }

  /**
   * Whether a protected logger is passing this text on, and it needs no more redaction. The logger
   * had it in another place and another record, so a rule or a copy here still counts.
   */
  protected isRelayed(text: string, place: Place, dataClass?: DataClass): boolean {
    const { relayedLine, callResults } = this.rules;
    if (!relayedLine?.includes(JSON.stringify(text))) return false;
    if (callResults?.includes(text)) return true;
    if (dataClass !== undefined || place.keyRule !== undefined) return false;
    return !this.search?.hasCopies(text) && (this.errorCopies?.replaceIn(text) ?? text) === text;
  }

  private get redactFound(): Redact {
    return (this.redactsFound ??= (value, dataClass) =>
      this.isToken(value, dataClass) ? value : this.redacted(value, dataClass, this.rules.free));
  }

  /** Whether a value that a rule has found is a token already. A container's value never is. */
  protected isToken(value: unknown, dataClass: DataClass): value is string {
    return typeof value === 'string' && this.rules.tokens?.has(value, dataClass) === true;
  }
}
