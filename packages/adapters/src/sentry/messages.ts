// Sentry joins a message's values into its text before any hook runs, so the text is made again.
import { builtinOf, isObject } from '@blackbar/classify';
import type { Fields, Walk } from '@blackbar/engine';
import { searchMessage } from '../shared/message.js';
import { errorMessage, messagePlaceOf, placeIn } from '../shared/telemetry.js';
import { PARAMETER, redactAttributes, revised } from './attributes.js';

const TEMPLATE = 'sentry.message.template';

const SLOT = /%[sdifjoO]/g;

/** The name changed within Sentry 10. */
const CONSOLE_ORIGINS: unknown[] = ['auto.log.console', 'auto.console.logging'];

/** How Sentry writes an object at a slot of a template. After the last slot there is none. */
type Print = (value: object, slot?: string) => string;

/** A `toString` that is a field may be an arrow function, which would read the raw object. */
const printsByField = (value: object): boolean => Object.keys(value).includes('toString');

/** As in `fmt`. */
const asString: Print = (value) => String(printsByField(value) ? {} : value);

/** As in a log from the console. */
const asJson: Print = (value) =>
  builtinOf(value) === 'error' ? String(value) : JSON.stringify(value);

/** As in a log with a list of values, which only the SDKs for Node take. */
const asFormat: Print = (value, slot) => {
  const format = globalThis.process?.getBuiltinModule?.('node:util').format;
  if (format === undefined || printsByField(value)) return asString(value);
  return slot === undefined ? format(value) : format(slot, value);
};

function textOf(value: unknown, print: Print, slot?: string): string {
  try {
    return isObject(value) ? print(value, slot) : String(value);
  } catch {
    return '[object Object]';
  }
}

function render(template: string, values: readonly unknown[], print: Print): string {
  const rest = [...values];
  const text = template.replace(print === asJson ? /\{\}/g : /%[sdifjoOc%]/g, (slot) =>
    slot === '%%' ? '%' : rest.length > 0 ? textOf(rest.shift(), print, slot) : slot,
  );
  return [text, ...rest.map((value) => textOf(value, print))].join(' ');
}

const differ = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.some((value, at) => !Object.is(value, b[at]));

/** Searches a text that has been made of redacted values. A key may stand before one of them. */
function searchJoined(walk: Walk, text: string): string {
  walk.ledger.keepResults();
  return walk.text(text);
}

/** Searches a template's redacted values in their places: in `password=%s` only it says what one is. */
export function searchInTemplate(walk: Walk, template: unknown, values: unknown[]): unknown[] {
  if (typeof template !== 'string') return values;
  const texts = template.split(SLOT, values.length + 1);
  const parts = texts.flatMap((text, at) => (at === 0 ? [text] : [values[at - 1], text]));
  const shown = parts.length > 1 ? searchMessage(walk, parts) : [];
  return values.map((value, at) => shown[2 * at + 1] ?? value);
}

/** Text is the call's own and is only searched, except for the values in one from `logger.fmt`. */
export function redactMessage(walk: Walk, message: unknown): unknown {
  if (!isObject(message)) return typeof message === 'string' ? walk.text(message) : message;
  const { __sentry_template_string__: template, __sentry_template_values__: values } = message;
  if (typeof template !== 'string' || !Array.isArray(values))
    return walk.scrub(message, walk.rules.free);
  const shown = values.map((value) => walk.scrub(value));
  const text = searchJoined(
    walk,
    differ(values, shown) ? render(template, shown, asString) : `${message}`,
  );
  return text === `${message}` ? message : text;
}

function parametersOf(attributes: Fields = {}): unknown[] {
  const values: unknown[] = [];
  while (Object.hasOwn(attributes, PARAMETER + values.length))
    values.push(attributes[PARAMETER + values.length]);
  return values;
}

/** Sentry writes an error that the console was given as JSON, with its message first. */
const ERROR_AS_JSON = /\{"message":"((?:[^"\\]|\\.)*)","name":/g;

function noteErrorsIn(walk: Walk, text: string): void {
  for (const [, escaped = ''] of text.matchAll(ERROR_AS_JSON)) {
    const shown = errorMessage(walk, unescaped(escaped));
    walk.ledger.addErrorMessage(escaped, () => JSON.stringify(shown).slice(1, -1));
  }
}

function unescaped(text: string): string {
  try {
    return JSON.parse(`"${text}"`) as string;
  } catch {
    return text;
  }
}

export function redactLog(walk: Walk, log: Fields): Fields {
  const given = (log.attributes ?? {}) as Fields;
  const attributes = redactAttributes(walk, given);
  const template = given[TEMPLATE];
  const values = searchInTemplate(walk, template, parametersOf(attributes));
  values.forEach((value, at) => (attributes![PARAMETER + at] = value));
  const isFromConsole = CONSOLE_ORIGINS.includes(given['sentry.origin']);
  let { message } = log;
  if (isFromConsole && messagePlaceOf(walk.rules).dataClass) noteErrorsIn(walk, `${message}`);
  if (typeof template === 'string' && differ(parametersOf(given), values)) {
    const print = isFromConsole ? asJson : isObject(message) ? asString : asFormat;
    message = searchJoined(walk, render(template, values, print));
  } else if (isFromConsole && template === undefined) {
    // Nothing tells the call's own text from its values. Those of a format stand at its end.
    const slots = `${message}`.match(SLOT)?.length;
    if (slots) {
      const words = `${message}`.split(' ');
      const last = words.splice(-slots);
      message = [...words, ...searchInTemplate(walk, words.join(' '), last)].join(' ');
      walk.ledger.keepResults();
    }
    message = walk.scrub(message, walk.rules.root.step('message'));
  } else {
    message = redactMessage(walk, message);
  }
  return { ...log, message, attributes };
}

/** As Sentry joins the arguments of a console call: of an object it shows only the type. */
function wordFor(value: unknown): string {
  if (typeof value === 'function') return `[Function: ${value.name}]`;
  if (!isObject(value) || builtinOf(value) === 'error') return textOf(value, String);
  return `[object ${(Object.getPrototypeOf(value) as object | null)?.constructor.name ?? 'Object'}]`;
}

/** The arguments of a console call, and the message that Sentry has made of them. */
export function redactCall(
  walk: Walk,
  given: unknown[],
  message: unknown,
): { shown: unknown[]; message: unknown } {
  const scrubbed = given.map((value, at) =>
    at === 0 && typeof value === 'string'
      ? walk.text(value)
      : walk.scrub(value, placeIn(walk, given, at, value, walk.rules.root)),
  );
  const [first, ...values] = scrubbed;
  // A value that has no slot follows after a space.
  const spare = values.length - (`${typeof first === 'string' && first}`.match(SLOT)?.length ?? 0);
  const template = typeof given[0] === 'string' && given[0] + ' %s'.repeat(Math.max(spare, 0));
  const shown = [...scrubbed.slice(0, 1), ...searchInTemplate(walk, template, values)];
  if (!differ(given, shown)) return { shown, message: redactMessage(walk, message) };
  const prefix = /^Assertion failed: /.test(`${message}`) && !/^Assertion/.test(wordFor(given[0]));
  const text = `${prefix ? 'Assertion failed: ' : ''}${shown.map(wordFor).join(' ')}`;
  return { shown, message: searchJoined(walk, text) };
}

export function redactBreadcrumb(walk: Walk, crumb: Fields): Fields {
  const { data } = crumb;
  if (crumb.category === 'console' && isObject(data) && Array.isArray(data.arguments)) {
    const { arguments: given, logger, ...rest } = data as Fields & { arguments: unknown[] };
    const { shown, message } = redactCall(walk, given, crumb.message);
    const own = logger === 'console' ? logger : walk.scrub(logger);
    return {
      ...crumb,
      message,
      data: { arguments: shown, logger: own, ...(walk.scrub(rest) as Fields) },
    };
  }
  const message = redactMessage(walk, crumb.message);
  return revised(
    { ...crumb, message },
    { category: (name) => redactMessage(walk, name), data: (given) => walk.scrub(given) },
  );
}
