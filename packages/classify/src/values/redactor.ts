import { type Budget, LimitReached, TRUNCATED } from './budget.js';
import { canonicalText } from './canonical-text.js';
import { digestOr, knownDigest } from './digest.js';
import { NORMALIZING, type Normalizing } from './normalize.js';
import { chainOf } from './objects.js';
import { REDACTION_FAILED } from './placeholder.js';
import { type ClassId, isObject } from './protocol.js';

/** All that this layer needs of a `Redactor`. */
interface TextRedactor {
  redactText(text: string, dataClass: ClassId): string;
  redacts?(dataClass: ClassId): boolean;
}

/** Whether a redactor never reads its text, gives none of it away, lets some be read, or is a user's own. */
export type TextUse = 'ignores' | 'hides' | 'shows' | 'unknown';

/** On a redactor of ours: a method that gives its `TextUse` for a data class. */
export const TEXT_USE: unique symbol = Symbol.for('blackbar.textUse');

type Declaring = TextRedactor & { [TEXT_USE](dataClass: ClassId): TextUse };

/** A user's own redactor may show anything, and so may a subclass that replaces `redactText`. */
export function textUseOf(redactor: TextRedactor, dataClass: ClassId): TextUse {
  try {
    if (redactor.redacts?.(dataClass) === false) return 'shows';
    const owner = chainOf(redactor).find((link) => Object.hasOwn(link, 'redactText'))!;
    // A Proxy can give another method than its target has.
    const isOurs = Object.hasOwn(owner, TEXT_USE) && owner.redactText === redactor.redactText;
    return isOurs ? (redactor as Declaring)[TEXT_USE](dataClass) : 'unknown';
  } catch {
    return 'unknown';
  }
}

/** Redacts the canonical text of `value`. Any failure gives a marker, never the value. */
export function applyRedactor(
  redactor: TextRedactor,
  value: unknown,
  given: ClassId & { readonly [NORMALIZING]?: Normalizing },
  budget?: Budget,
): string {
  try {
    const normalizing = given[NORMALIZING];
    const dataClass = normalizing?.dataClass ?? given;
    let text = '';
    let use: TextUse | undefined;
    if (typeof value === 'string' && budget?.spendText(value.length) !== false) text = value;
    else {
      use = textUseOf(redactor, dataClass);
      const digest =
        use === 'unknown' && knownDigest(redactor, dataClass, () => canonicalText(value, budget));
      if (digest) return digest;
      // A redactor that may show its text was chosen for one class, so it gets no data of another.
      // A user's own may be a hash, whose tokens depend on a record's hidden fields too.
      const only =
        use === 'hides' ? undefined : { id: dataClass.id, keepsHidden: use === 'unknown' };
      if (use !== 'ignores') text = canonicalText(value, budget, only);
    }
    // A mask shows a value as it was written.
    if (normalizing && !isObject(value) && (use ?? textUseOf(redactor, dataClass)) !== 'shows')
      text = normalizing.normalize(text);
    const result: unknown = redactor.redactText(text, dataClass);
    if (typeof result === 'string') {
      // Where the text has no placeholder, it is the whole text.
      if (use !== 'unknown' || !text.includes('<CLASSIFIED:')) return result;
      return digestOr(result, redactor, dataClass, () => canonicalText(value));
    }
    // An async redactor's rejection would end the process, printing an error that may quote `text`.
    Promise.resolve(result).catch(() => {});
  } catch (error) {
    // Any other error may quote the value, so it goes nowhere.
    if (error instanceof LimitReached) return TRUNCATED;
  }
  return REDACTION_FAILED;
}
