const BEYOND_ASCII = /[^\0-\x7f]/;

// Tokens depend on these steps, so they are stored formats: add one, and never change one.
const STEPS = {
  trim: (text: string) => text.trim(),
  lowercase: (text: string) => text.toLowerCase(),
  nfc: (text: string) => (BEYOND_ASCII.test(text) ? text.normalize('NFC') : text),

  // Only the ready set-up has these.
  uppercase: (text: string) => text.toUpperCase(),
  'digits and a leading +': (text: string) =>
    (text.trimStart().startsWith('+') ? '+' : '') + text.replace(/\P{Nd}/gu, ''),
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
