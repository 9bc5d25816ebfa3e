import { isContainer, isObject } from '@blackbar/classify';
import { AS_ITSELF, type Rules, Walk } from '@blackbar/engine';
import type { Call } from './internals.js';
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
export function redactArguments(
  args: unknown[],
  rules: Rules,
  call: Call,
  printer: Printer,
): unknown[] {
  const first = args[0];
  // pino would take a lone container for a record with no fields.
  const hasRecord =
    first === undefined ||
    (typeof first === 'object' && !(args.length === 1 && isContainer(first)));
  const start = hasRecord ? 1 : 0;
  if (args.length <= start + 1 && !isObject(args[start])) return args;
  return [...args.slice(0, start), ...redactMessage(args.slice(start), rules, call, printer)];
}

function redactMessage(
  [message, ...values]: unknown[],
  rules: Rules,
  call: Call,
  printer: Printer,
): unknown[] {
  const newWalk = (): Walk => new Walk(rules, AS_ITSELF, call);
  const walk = newWalk();
  const shown = values.map((value) => {
    const { result: copy, hasCycle } = walk.track(() => walk.scrub(value));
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
  return [text, ...shown];
}

/** What `%s` has made of an error or a list. Any other object's text is its own code's choice. */
function textOf(value: unknown): unknown {
  return value instanceof Error || Array.isArray(value) ? String(value) : value;
}

/** Searches the message that pino has made of `args`. What a value has in it stays apart from the template. */
export function searchFormatted(
  walk: Walk,
  message: string,
  args: readonly unknown[] = [],
): string {
  const start = typeof args[0] === 'string' ? 1 : 2;
  if (args.length <= start || walk.rules.finders === undefined) return walk.text(message);
  const format = args[start - 1];
  const pieces: string[] = [];
  let done = 0;
  const specifiers = (typeof format === 'string' ? format : '')
    .match(/%[^]/g)
    ?.filter((each) => each !== '%%');
  for (const [index, given] of args.slice(start).entries()) {
    const value = specifiers?.[index] === '%s' ? textOf(given) : given;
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
