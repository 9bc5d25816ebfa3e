import type { Walk } from '@blackbar/redact';

/**
 * Redacts the arguments that follow a `util.format` string, each as a record of its own. A token
 * would print as NaN, so its `%d`, `%i` or `%f` becomes `%s`. The style of a `%c` is no data.
 */
export function redactFormatted(
  walk: Walk,
  format: string,
  args: readonly unknown[],
): [format: string, ...args: unknown[]] {
  const shown: unknown[] = [];
  const text = format.replace(/%[sdifjoOc%]/g, (specifier) => {
    if (specifier === '%%' || shown.length === args.length) return specifier;
    const given = args[shown.length];
    const value = specifier === '%c' && typeof given === 'string' ? given : walk.scrub(given);
    shown.push(value);
    return value !== given && typeof value === 'string' && /[dif]/.test(specifier)
      ? '%s'
      : specifier;
  });
  return [text, ...shown, ...args.slice(shown.length).map((value) => walk.scrub(value))];
}
