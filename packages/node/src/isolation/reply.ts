import { deserialize } from 'node:v8';
import { RedactedError } from '@blackbar/classify';
import type { Ending } from './child-process.js';
import type { Failure, Reply } from './messages.js';

const OWN_FAILURES: Partial<Record<Failure, [code: string, message: string]>> = {
  export: [
    'ERR_ISOLATED_EXPORT',
    'The module given to runIsolated() exports no function of that name. Check the second argument.',
  ],
  unsendable: [
    'ERR_ISOLATED_RESULT',
    'An isolated function returned a value that cannot be sent. Return data: primitives, plain objects, arrays, maps, sets, dates, bytes and containers.',
  ],
  unwrapped: [
    'ERR_ISOLATED_RESULT',
    'An isolated function returned classified data, which would arrive raw. Give runIsolated() the option `into`.',
  ],
};

function ownError(code: string, message: string, errorName = 'Error'): RedactedError {
  return RedactedError.of({ errorName, code, frames: [] }, message);
}

function decode(bytes: Buffer): Reply | undefined {
  try {
    return deserialize(bytes) as Reply;
  } catch {
    // The child ended before its reply, or in the middle of it.
    return undefined;
  }
}

function silenceError({ timedOut, code, signal }: Ending, timeout: number): RedactedError {
  if (timedOut) {
    return ownError(
      'ETIMEDOUT',
      `An isolated function was ended after ${timeout} ms. If it needs longer, raise the option \`timeout\`.`,
      'TimeoutError',
    );
  }
  return ownError(
    'ERR_ISOLATED_EXIT',
    `An isolated process ended with ${signal ?? `exit code ${code}`} and no result. Its output is withheld: to see it, call the function directly with test data.`,
  );
}

/** The function's result. Every other ending is thrown as a `RedactedError`. */
export function resultOf(ending: Ending, timeout: number): unknown {
  const reply = decode(ending.reply);
  if (reply === undefined) throw silenceError(ending, timeout);
  if ('value' in reply) return reply.value;
  const { failure, facts } = reply;
  if (facts === undefined) throw ownError(...OWN_FAILURES[failure]!);
  throw RedactedError.of(
    facts,
    failure === 'load'
      ? `runIsolated() could not load its module: ${facts.code ?? facts.errorName}. Check that the file exists and that Node can import it by itself.`
      : undefined,
  );
}
