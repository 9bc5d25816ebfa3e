import type { ClassId } from './protocol.js';

const BEYOND_ASCII = /[^\0-\x7f]/;

// Tokens depend on these steps, so they are stored formats: add one, and never change one.
const STEPS = {
  trim: (text: string) => text.trim(),
  lowercase: (text: string) => text.toLowerCase(),
  nfc: (text: string) => (BEYOND_ASCII.test(text) ? text.normalize('NFC') : text),

  // A policy cannot name these.
  uppercase: (text: string) => text.toUpperCase(),
  'digits and a leading +': (text: string) => {
    const digits = text.replace(/\P{Nd}/gu, '');
    // All texts with no digits would share one token, and look like one customer.
    return digits === '' ? text.trim() : (text.trimStart().startsWith('+') ? '+' : '') + digits;
  },
  'less ::ffff:': (text: string) =>
    text.startsWith(':') ? text.replace(/^::ffff:(?=\d{1,3}(?:\.\d{1,3}){3}$)/, '') : text,
  'less spaces and hyphens': (text: string) => text.replace(/[\s-]/g, ''),
  'less quotes': (text: string) =>
    text.length > 1 && text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1) : text,
};

export type Step = keyof typeof STEPS;

export function normalizerOf(rule: {
  readonly normalize?: readonly Step[];
}): ((text: string) => string) | undefined {
  const steps = rule.normalize?.map((name) => STEPS[name]) ?? [];
  if (steps.length === 0) return undefined;
  return steps.reduce((first, then) => (text) => then(first(text)));
}

const STEPS_BY_KIND: Readonly<Record<string, readonly Step[]>> = {
  'standard/email': ['trim', 'nfc', 'lowercase'],
  'standard/phone': ['digits and a leading +'],
  'standard/person_name': ['trim', 'nfc'],
  'standard/ip_address': ['trim', 'lowercase', 'less ::ffff:'],
  'standard/bank_account': ['less spaces and hyphens', 'uppercase'],
  'standard/user_id': ['less quotes'],
  'standard/device_id': ['less quotes'],
};

/** How a value of a Standard class is normalised. Only the kinds that get tokens have steps. */
export function stepsOfKind({ id }: ClassId): readonly Step[] | undefined {
  return STEPS_BY_KIND[id];
}

/** On a stand-in for a data class: its `Normalizing`. */
export const NORMALIZING: unique symbol = Symbol.for('blackbar.normalizing');

export interface Normalizing {
  /** The class itself, which is what a redactor is told. */
  readonly dataClass: ClassId;
  normalize(text: string): string;
}
