import { canonicalText } from './canonical-text.js';
import { REDACTION_FAILED } from './placeholder.js';
import type { DataClass } from './taxonomy/data-class.js';

/** Turns the text of a classified value into what may be shown. */
export interface Redactor {
  redactText(text: string, dataClass: DataClass): string;
  /** False where the text passes unchanged. */
  redacts?(dataClass: DataClass): boolean;
}

/** Redacts the canonical text of `value`. Any failure gives the marker, never the value. */
export function applyRedactor(redactor: Redactor, value: unknown, dataClass: DataClass): string {
  try {
    const text = typeof value === 'string' ? value : canonicalText(value);
    const result: unknown = redactor.redactText(text, dataClass);
    if (typeof result === 'string') return result;
    // An async redactor's rejection would end the process, printing an error that may quote `text`.
    Promise.resolve(result).catch(() => {});
  } catch {
    // The error may quote the value, so it goes nowhere.
  }
  return REDACTION_FAILED;
}
