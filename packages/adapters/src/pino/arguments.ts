import { isContainer, isObject } from '@blackbar/classify';
import type { Walk } from '@blackbar/engine';
import type { Printer } from './printer.js';

/** `%d` would print a token as NaN, so where a number became one, it is made `%s`. */
function retype(message: string, before: readonly unknown[], after: readonly unknown[]): string {
  let at = -1;
  return message.replace(/%[^]/g, (specifier) => {
    if (specifier === '%%') return specifier;
    at++;
    const isToken = typeof after[at] === 'string' && after[at] !== before[at];
    return isToken && /[dfi]/.test(specifier) ? '%s' : specifier;
  });
}

/** A log call's arguments, with the message and its format arguments redacted. The record is left. */
export function redactArguments(args: unknown[], newWalk: () => Walk, printer: Printer): unknown[] {
  const [first] = args;
  // pino would take a lone container for a record with no fields.
  const hasRecord =
    first === undefined ||
    (typeof first === 'object' && !(args.length === 1 && isContainer(first)));
  const start = hasRecord ? 1 : 0;
  const message = args[start];
  if (args.length <= start + 1 && !isObject(message)) return args;

  const walk = newWalk();
  const values = args.slice(start + 1);
  const shown = values.map((value) => {
    const [copy, hasCycle] = walk.track(() => [walk.scrub(value), walk.hasCycle] as const).result;
    if (copy === value || !hasCycle) return copy;
    const again = newWalk();
    return printer.data(printer.field(again, () => again.scrub(value)));
  });
  const text =
    typeof message === 'string'
      ? retype(message, values, shown)
      : isObject(message)
        ? walk.scrub(message)
        : message;
  return hasRecord ? [first, text, ...shown] : [text, ...shown];
}

/** Searches the message that pino has made of `args`. What a value has in it stays apart from the template. */
export function searchFormatted(
  walk: Walk,
  message: string,
  args: readonly unknown[] = [],
): string {
  const start = typeof args[0] === 'string' ? 1 : 2;
  if (args.length <= start || walk.rules.finders === undefined) return walk.text(message);
  const pieces: string[] = [];
  let done = 0;
  for (const value of args.slice(start)) {
    // Only a value with a key, a quote or a bracket in it could reach past its own end.
    if (typeof value !== 'string' || !/[=:"'`{[(]/.test(value)) continue;
    const at = message.indexOf(value, done);
    if (at < 0) continue;
    pieces.push(message.slice(done, at), value);
    done = at + value.length;
  }
  if (pieces.length === 0) return walk.text(message);
  const { errorMessages } = walk.ledger;
  const all = [...pieces, message.slice(done)].map(
    (each) => errorMessages?.replaceIn(each) ?? each,
  );
  return walk.pieces(all, true).join('');
}
