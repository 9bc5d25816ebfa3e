import { inspect } from 'node:util';
import { isObject } from '@blackbar/classify';
import type { RedactionEngine } from '@blackbar/engine';

function show(data: unknown): string {
  return inspect(data, { depth: null });
}

/** An error's plain data, laid out as Node prints an error: the stack, then the other fields. */
function errorText(data: unknown): string | undefined {
  if (!isObject(data) || typeof data.stack !== 'string') return undefined;
  const { stack, cause } = data;
  const causeText = errorText(cause);
  const isShown = ([key, value]: [string, unknown]): boolean =>
    key === 'stack' ||
    (key === 'cause' && causeText !== undefined) ||
    ((key === 'name' || key === 'message') && typeof value === 'string' && stack.includes(value));
  const fields = Object.entries(data).filter((entry) => !isShown(entry));
  return [
    stack,
    fields.length > 0 ? ` ${show(Object.fromEntries(fields))}` : '',
    causeText === undefined ? '' : `\nCaused by: ${causeText}`,
  ].join('');
}

/** Errors with their code and causes, and no other data. */
function withoutFields(data: unknown): unknown {
  if (!isObject(data) || typeof data.stack !== 'string') return '[Withheld: from a worker]';
  const { stack, code, cause } = data;
  return {
    stack,
    ...(typeof code === 'string' && { code }),
    ...(cause !== undefined && { cause: withoutFields(cause) }),
  };
}

/**
 * What is printed for an uncaught value. All of it has been through the engine. What a worker threw
 * arrives as a copy with no marks, so any of its fields may be a classified or a hidden one.
 */
export function crashText(thrown: unknown, engine: RedactionEngine, isFromWorker: boolean): string {
  const redacted = engine.redact(thrown);
  const data = isFromWorker ? withoutFields(redacted) : redacted;
  return `${errorText(data) ?? `Uncaught ${show(data)}`}\n`;
}
