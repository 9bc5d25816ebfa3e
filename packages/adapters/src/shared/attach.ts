import { defineHidden } from '@blackbar/classify';
import type { Rules } from '@blackbar/engine';

/** Registered, so that a second copy of the library finds the first one's work. */
const ATTACHMENT = Symbol.for('blackbar.attachment');

/** Where a protected target reads its rules. */
export interface Attachment {
  rules: Rules;
}

/**
 * Calls `install` the first time for a target. A later call only changes the rules, as a second
 * layer would redact the first one's tokens.
 */
export function attach(target: object, rules: Rules, install: (to: Attachment) => void): void {
  if (Object.hasOwn(target, ATTACHMENT)) {
    (target as { [ATTACHMENT]: Attachment })[ATTACHMENT].rules = rules;
    return;
  }
  const attachment = { rules };
  install(attachment);
  defineHidden(target, ATTACHMENT, attachment);
}
