// A classified object whose redactor may show its text. Canonical text opens every container and mark
// inside it, so their own rules must come first.
import {
  applyRedactor,
  type Budget,
  canonicalText,
  type DataClass,
  digestOr,
  knownDigest,
  REDACTION_FAILED,
} from '@blackbar/classify';
import type { Place } from '../places/place.js';
import type { Rules } from '../rules.js';

/** What a walk has made of the object's contents. */
interface Contents {
  readonly shown: unknown;
  readonly hasCycle: boolean;
  readonly hasTokens: boolean;
  readonly hasReplaced: boolean;
}

export function enclosedText(
  rules: Rules,
  budget: Budget,
  value: object,
  dataClass: DataClass,
  place: Place,
  walkContents: (place: Place) => Contents,
): string {
  const redactor = rules.redactorFor(dataClass);
  const wholeText = (): string => canonicalText(value, budget);
  // A hash needs no walk of the contents, unless the copies of their values are to be found.
  const digest = !rules.finders && knownDigest(redactor, dataClass, wholeText);
  if (digest) return digest;
  const { values } = budget;
  // A user's redactor may be a hash, so its text changes only where another class requires it.
  const isOwn = rules.textUseOf(dataClass) === 'unknown';
  const contents = walkContents(isOwn ? place.declaredSafe : place.trusted.unruled);
  if (contents.hasCycle) return REDACTION_FAILED;
  // The text is made of the values that have just been counted.
  const left = budget.values;
  budget.values = values;
  const safeValue = (isOwn ? contents.hasTokens : contents.hasReplaced) ? contents.shown : value;
  let text = applyRedactor(redactor, safeValue, dataClass, budget);
  if (isOwn && safeValue !== value) {
    budget.values = values;
    text = digestOr(text, redactor, dataClass, wholeText);
  }
  budget.values = Math.min(left, budget.values);
  return text;
}
