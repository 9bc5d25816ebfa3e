import {
  builtinOf,
  factsOf,
  formatStack,
  isContainer,
  isObject,
  open,
  REDACTION_FAILED,
  setField,
  stackFrames,
  typeNameOf,
} from '@blackbar/classify';
import { type Fields, type Place, safe, type Walk } from '@blackbar/engine';
import { DROPPED, holdsInstance } from '../shared/instances.js';
import { spreadable } from '../shared/marks.js';
import { errorMessage, placeIn } from '../shared/telemetry.js';

export const MESSAGE = 'exception.message';
const TYPE = 'exception.type';
const STACK = 'exception.stacktrace';

/** Attributes, each read once, with a record's marks carried by its values. */
export function readAttributes(attributes: unknown): Fields {
  const source = spreadable(attributes);
  const fields: Fields = {};
  if (!isObject(source)) return fields;
  for (const key of Object.keys(source)) {
    try {
      setField(fields, key, source[key]);
    } catch {
      setField(fields, key, safe(REDACTION_FAILED));
    }
  }
  return fields;
}

/** The stack that goes with a redacted message: a stack starts with the raw one. */
function restack(stack: string, message: unknown, shown: unknown): string {
  const frames = stackFrames(stack, isContainer(message) ? open(message) : message);
  const name = frames.length > 0 ? /^[\w$]+/.exec(stack)![0] : 'Error';
  return formatStack(typeof shown === 'string' ? `${name}: ${shown}` : name, frames);
}

function redactStack(walk: Walk, fields: Fields, stack: string, root: Place): unknown {
  const message = fields[MESSAGE];
  const place = placeIn(walk, fields, STACK, stack, root.step(STACK, stack, fields));
  const above = root.step(MESSAGE, message, fields);
  // A message that is only searched needs no care: the same search finds the same in the stack.
  const isRuled = isObject(message) || above.dataClass || above.keyRule || above.strict;
  const isRelayed = walk.rules.recent?.relayOf(stack) !== undefined;
  if (place.dataClass || !(isRuled || place.strict)) return walk.scrub(stack, place);
  const shown = walk.scrub(message, above);
  if (shown === message && (isRelayed || !place.strict)) return walk.scrub(stack, place);
  walk.ledger.keepResults();
  return walk.scrub(restack(stack, message, shown), place.trusted);
}

/** What one of the `fields` from `readAttributes` becomes. */
export function redactAttribute(
  walk: Walk,
  fields: Fields,
  key: string,
  root: Place = walk.rules.root,
): unknown {
  const value = fields[key];
  if (key === STACK && typeof value === 'string') return redactStack(walk, fields, value, root);
  const place = placeIn(walk, fields, key, value, root.step(key, value, fields));
  if (key === MESSAGE) return errorMessage(walk, value, place);
  const shown = walk.scrub(value, place);
  return shown !== value && holdsInstance(value) && !holdsInstance(shown) ? DROPPED : shown;
}

/** A redacted copy of the `fields` from `readAttributes`. */
export function redactAttributes(
  walk: Walk,
  fields: Fields,
  root: Place = walk.rules.root,
): Fields {
  return walk.settle(() => {
    const shown: Fields = {};
    for (const key of Object.keys(fields))
      setField(shown, walk.key(key, root), redactAttribute(walk, fields, key, root));
    return shown;
  });
}

/** An exception as the attributes that the SDK makes of it, and the way back from them. */
export interface Exception {
  readonly fields: Fields;
  /** What to give the SDK, so that it records these attributes. */
  of(shown: Fields): unknown;
}

export function readException(exception: unknown): Exception {
  if (!isObject(exception) || !['message', 'name', 'code', 'stack'].some((key) => key in exception))
    return { fields: { [MESSAGE]: exception }, of: (shown) => shown[MESSAGE] };
  const error: Fields = exception;
  const marked = spreadable(error);
  const { code, message } = marked;
  const facts = factsOf(error);
  const type = code || (marked === error ? error.name : facts.errorName);
  const namesInCode: unknown[] = [facts.errorName, facts.code, typeNameOf(error)];
  const isFromCode = builtinOf(error) === 'error' && namesInCode.includes(type);
  let { stack } = error;
  // A mark may hide the message, or show another in its place.
  const isReplaced = marked !== error && !isContainer(message) && message !== error.message;
  if (isReplaced && typeof stack === 'string') stack = restack(stack, error.message, message);
  return {
    fields: { [TYPE]: isFromCode ? safe(type) : type, [MESSAGE]: message, [STACK]: stack },
    of: (shown) => ({
      // An erased type and message would make the SDK drop the exception.
      [code ? 'code' : 'name']: shown[TYPE] || (type && facts.errorName),
      message: shown[MESSAGE],
      stack: shown[STACK],
    }),
  };
}

/** An exception's attributes, redacted. Their keys are the SDK's, and so are not searched. */
export function redactException(walk: Walk, { fields, of }: Exception): unknown {
  const redact = (key: string): unknown[] => [key, redactAttribute(walk, fields, key)];
  return of(walk.settle(() => Object.fromEntries(Object.keys(fields).map(redact))));
}
