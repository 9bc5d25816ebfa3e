import { builtinOf, isObject } from '@blackbar/classify';
import { lookAlikeOf, type Walk } from '@blackbar/engine';
import { searchMessage } from './message.js';

const SPECIFIER = /%[sdifjoOc%]/g;

/** The text around the specifiers that take one of `count` arguments, and those specifiers. */
function split(format: string, count: number): { texts: string[]; specifiers: string[] } {
  const texts: string[] = [];
  const specifiers: string[] = [];
  let done = 0;
  for (const { 0: specifier, index } of format.includes('%') ? format.matchAll(SPECIFIER) : []) {
    if (specifier === '%%' || specifiers.length === count) continue;
    texts.push(format.slice(done, index));
    specifiers.push(specifier);
    done = index + 2;
  }
  return { texts: [...texts, format.slice(done)], specifiers };
}

/** `%s` prints what an object's own `toString` gives, which need not come from its fields. */
function withOwnText(walk: Walk, shown: unknown): unknown {
  try {
    if (!isObject(shown) || (builtinOf(shown) ?? 'error') !== 'error') return shown;
    const text = String(shown);
    const searched = walk.text(text);
    if (searched === text) return shown;
    // Still an object, as a logger that does not format would print a text and not call `toString`.
    const printing = { value: () => searched, configurable: true };
    return Object.defineProperties(lookAlikeOf(shown, false), {
      ...Object.getOwnPropertyDescriptors(shown),
      toString: printing,
      ...(Symbol.toPrimitive in shown && { [Symbol.toPrimitive]: printing }),
    });
  } catch {
    // The library meets the same failure, and has its own way with it.
    return shown;
  }
}

/**
 * Redacts a `util.format` string and the arguments that follow it, each as a record of its own. A
 * token would print as NaN, so its `%d`, `%i` or `%f` becomes `%s`. The style of a `%c` is no data,
 * unless `hasStyles` is off, for a library that may print it.
 */
export function redactFormatted(
  walk: Walk,
  format: string,
  args: readonly unknown[],
  hasStyles = true,
): [format: string, ...args: unknown[]] {
  if (args.length === 0) return [walk.text(format)];
  // With no specifier and no search, the format and the arguments do not concern each other.
  if (walk.rules.finders === undefined && !format.includes('%')) {
    return walk.settle(() => {
      const shown: [string, ...unknown[]] = [format];
      for (const each of args) shown.push(walk.scrub(each));
      return shown;
    });
  }
  return walk.settle(() => {
    const { texts, specifiers } = split(format, args.length);
    const isStyle = (at: number): boolean =>
      hasStyles && specifiers[at] === '%c' && typeof args[at] === 'string';
    const redact = (given: unknown, at: number): unknown => {
      const shown = walk.scrub(given);
      return specifiers[at] === '%s' && walk.rules.finders ? withOwnText(walk, shown) : shown;
    };
    // An argument with no specifier is printed after a space.
    const parts: unknown[] = [];
    for (const [at, given] of args.entries()) {
      const before = at < specifiers.length ? texts[at] : `${texts[at] ?? ''} `;
      parts.push(before, isStyle(at) ? '' : redact(given, at));
    }
    const searched = searchMessage(walk, [...parts, texts[args.length] ?? '']);
    const shown = args.map((given, at) => (isStyle(at) ? given : searched[2 * at + 1]));

    const pieces = texts.map((text, at) => {
      const found = searched[2 * at] as string;
      const isLast = at === specifiers.length;
      const own = isLast && at < args.length ? found.replace(/ $/, '') : found;
      const isToken = shown[at] !== args[at] && typeof shown[at] === 'string';
      const specifier = isLast ? '' : specifiers[at]!;
      return (
        // The escapes of a result, such as `%c3`, must not take an argument.
        (own === text
          ? text
          : own.replace(SPECIFIER, (each) => (each === '%%' ? each : `%${each}`))) +
        (isToken && /[dif]/.test(specifier) ? '%s' : specifier)
      );
    });
    return [pieces.join(''), ...shown];
  });
}
