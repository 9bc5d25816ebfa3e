// Picks, among a key's rules, the first whose condition holds for the value at hand.
import type { KeyRule, TextKey } from '@blackbar/search';

export function ruleFor(
  rules: readonly KeyRule[],
  value: unknown,
  holder: Record<string, unknown> | undefined,
  key: string,
  context?: string,
): KeyRule | undefined {
  for (const rule of rules)
    if (rule.when === undefined || rule.when(value, holder, key, context)) return rule;
  return undefined;
}

export function ruleInText(
  rules: readonly KeyRule[],
  { key, holder }: TextKey,
  value: () => string | undefined,
  context: string | undefined,
): KeyRule | undefined {
  const fields = holder?.();
  // Of a key that is there twice, the data has only the last value.
  const parsed = fields && typeof fields[key] !== 'string' ? fields[key] : undefined;
  return ruleFor(rules, parsed ?? value(), fields, key as string, context);
}
