import {
  builtinOf,
  factsOf,
  formatStack,
  isContainer,
  isObject,
  open,
  setField,
  stackFrames,
  typeNameOf,
} from '@blackbar/classify';
import { type Fields, type PathState, safe, type Walk } from '@blackbar/redact';
import { spreadable } from '../shared/marks.js';

export const MESSAGE = 'exception.message';
const TYPE = 'exception.type';
const STACK = 'exception.stacktrace';

/** The stack that goes with a redacted message: a stack starts with the raw one. */
function restack(stack: string, message: unknown, shown: unknown): string {
  const frames = stackFrames(stack, isContainer(message) ? open(message) : message);
  const name = frames.length > 0 ? /^[\w$]+/.exec(stack)![0] : 'Error';
  return formatStack(typeof shown === 'string' ? `${name}: ${shown}` : name, frames);
}

/** A copy of `attributes`, redacted. `raw` is an error's message, where the attributes hide it. */
export function redactAttributes(
  walk: Walk,
  attributes: unknown,
  root: PathState = walk.rules.root,
  raw?: unknown,
): Fields {
  const fields = spreadable(attributes);
  const result: Fields = {};
  if (!isObject(fields)) return result;
  let hasStack = false;
  for (const key of Object.keys(fields)) {
    hasStack ||= key === STACK;
    let value: unknown;
    try {
      value = key === STACK ? undefined : walk.scrub(fields[key], root.step(key));
    } catch {
      value = walk.field(fields, key, root);
    }
    setField(result, key, value);
  }
  if (hasStack) {
    const place = root.step(STACK);
    const stack = walk.field(fields, STACK, walk.rules.free);
    const message = raw ?? fields[MESSAGE];
    const isStale = result[MESSAGE] !== message || place.strict;
    result[STACK] =
      typeof fields[STACK] === 'string' && place.dataClass === undefined && isStale
        ? walk.scrub(restack(stack as string, message, result[MESSAGE]), place.trusted)
        : walk.scrub(fields[STACK], place);
  }
  return result;
}

/** What the SDK records of an exception, redacted as the attributes that it becomes. */
export function redactException(walk: Walk, exception: unknown): unknown {
  if (!isObject(exception) || !('message' in exception))
    return walk.scrub(exception, walk.rules.root.step(MESSAGE));
  const error: Fields = exception;
  const shown = spreadable(error);
  const facts = factsOf(error);
  const type = shown.code || (shown === error ? error.name : facts.errorName);
  const namesInCode: unknown[] = [facts.errorName, facts.code, typeNameOf(error)];
  const isFromCode = builtinOf(error) === 'error' && namesInCode.includes(type);
  const attributes = redactAttributes(
    walk,
    { [TYPE]: isFromCode ? safe(type) : type, [MESSAGE]: shown.message, [STACK]: error.stack },
    walk.rules.root,
    error.message,
  );
  const name = attributes[TYPE];
  return {
    // An erased type and message would make the SDK drop the exception.
    [shown.code ? 'code' : 'name']: name || (type && facts.errorName),
    message: attributes[MESSAGE],
    stack: attributes[STACK],
  };
}
