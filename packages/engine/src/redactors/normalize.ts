// Tokens depend on these steps, so they are stored formats: add one, and never change one.
const STEPS = {
  trim: (text: string) => text.trim(),
  lowercase: (text: string) => text.toLowerCase(),
  nfc: (text: string) => text.normalize('NFC'),

  // Only the ready set-up has these.
  uppercase: (text: string) => text.toUpperCase(),
  'digits and a leading +': (text: string) =>
    (text.trimStart().startsWith('+') ? '+' : '') + text.replace(/\P{Nd}/gu, ''),
  'less ::ffff:': (text: string) => text.replace(/^::ffff:(?=\d{1,3}(?:\.\d{1,3}){3}$)/, ''),
  'less spaces and hyphens': (text: string) => text.replace(/[\s-]/g, ''),
  'less quotes': (text: string) =>
    text.length > 1 && text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1) : text,
};

export type Step = keyof typeof STEPS;

export function normalizerOf(rule: {
  readonly normalize?: readonly Step[];
}): ((text: string) => string) | undefined {
  const steps = rule.normalize?.map((name) => STEPS[name]) ?? [];
  return steps.length > 1 ? (text) => steps.reduce((done, step) => step(done), text) : steps[0];
}
