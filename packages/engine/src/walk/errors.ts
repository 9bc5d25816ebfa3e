// What is special about errors: their chief parts are not enumerable, their name may come from
// code, and their stack repeats their message.
import {
  builtinOf,
  formatStack,
  RedactedError,
  stackFrames,
  thrownNameOf,
} from '@blackbar/classify';

/** The name of an error's type. Unlike its `name`, it comes from code and so is no data. */
export function errorNameOf(value: object): string | undefined {
  if (value instanceof RedactedError) return 'RedactedError';
  return builtinOf(value) === 'error' ? thrownNameOf(value) : undefined;
}

/** The stack that goes with `shownMessage`: the true frames of `stack`, and none of its other text. */
export function rebuildStack(
  error: object,
  stack: string,
  message: string,
  shownMessage: unknown,
): string {
  const header = `${errorNameOf(error) ?? 'Error'}: ${shownMessage}`;
  return formatStack(header, stackFrames(stack, message));
}

/** An error, or what a serializer made of one. */
export function isErrorLike(value: object): boolean {
  return 'message' in value && 'stack' in value;
}
