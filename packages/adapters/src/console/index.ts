import { asPrinted, type RedactionEngine, rulesOf, Walk } from '@blackbar/engine';
import { attach, type Attachment } from '../shared/attach.js';
import { redactFormatted } from '../shared/format-arguments.js';
import { hasMethods, wrapMethod } from '../shared/methods.js';
import { writingRedacted } from '../shared/outlets.js';

type Redact = (walk: Walk, args: unknown[]) => unknown[];

/** A first argument that is text is the call's own message. */
const message: Redact = (walk, args) => {
  const [first, ...rest] = args;
  if (typeof first === 'string') return redactFormatted(walk, first, rest);
  const [, ...shown] = redactFormatted(walk, '', args);
  // What a mask leaves of a value must not be read as a format.
  return typeof shown[0] === 'string' && shown[0].includes('%') ? ['%s', ...shown] : shown;
};

const data: Redact = (walk, args) =>
  args.map((value, at) => (at === 0 ? walk.scrub(value) : value));

/** A path may start at each row of a list, or at the list. */
const rows: Redact = (walk, [table, ...rest]) => {
  const { root } = walk.rules;
  if (!Array.isArray(table) || root.isFree) return [walk.scrub(table), ...rest];
  const shown = table.map((row) => walk.scrub(row));
  return [walk.scrub(shown, root.declaredSafe), ...rest];
};

const label: Redact = (walk, args) =>
  args.map((value, at) => walk.scrub(value, at === 0 ? walk.rules.free : walk.rules.root));

const assertion: Redact = (walk, [holds, ...rest]) =>
  holds ? [holds] : [holds, ...message(walk, rest)];

const METHODS: [Redact, string[]][] = [
  [
    message,
    ['log', 'info', 'debug', 'warn', 'error', 'trace', 'dirxml', 'group', 'groupCollapsed'],
  ],
  [data, ['dir']],
  [rows, ['table']],
  [label, ['count', 'countReset', 'time', 'timeLog', 'timeEnd']],
  [assertion, ['assert']],
];

/** These pass their arguments on to `log` or `warn`, which must not redact them again. */
const FORWARDING = /^(?:assert|dirxml|group|groupCollapsed|table|timeLog|timeEnd)$/;

function protect(target: object, attachment: Attachment): void {
  let isForwarded = false;
  for (const [redact, names] of METHODS) {
    for (const name of names.filter((each) => hasMethods(target, each))) {
      const forwards = FORWARDING.test(name);
      wrapMethod(target, name, (print) => (...args: unknown[]) => {
        const sink = asPrinted({
          json: args.some((each, at) => at < 2 && typeof each === 'string' && each.includes('%j')),
          custom:
            name !== 'dir' || (args[1] as { customInspect?: unknown })?.customInspect === true,
        });
        const walk = new Walk(attachment.rules, sink);
        const shown = isForwarded ? args : walk.settle(() => redact(walk, args));
        isForwarded = forwards;
        try {
          return writingRedacted(() => print.apply(target, shown));
        } finally {
          isForwarded = false;
        }
      });
    }
  }
}

/** Protects each method of a console that prints, in place, and returns the console. */
export function withRedaction<C extends { log(...args: never[]): unknown }>(
  target: C,
  engine: RedactionEngine,
): C {
  const rules = rulesOf(engine, 'withRedaction()');
  if (!hasMethods(target, 'log', 'warn', 'error'))
    throw new TypeError('withRedaction() needs a console, as in withRedaction(console, engine).');
  attach(target, rules, (attachment) => protect(target, attachment));
  return target;
}
