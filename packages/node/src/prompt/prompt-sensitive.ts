import { isUtf8 } from 'node:buffer';
import type { Classified, SecretBytes } from '@blackbar/classify';
import { type Holds, type Into, isSecretBytes, requireInto, wrap } from '../into.js';
import { PipedLine, TypedLine } from './line.js';
import { readLine } from './stdin.js';

/** There is one standard input, so each prompt waits for the one before it. */
let queue: Promise<unknown> = Promise.resolve();

/** Raw mode keeps the terminal from sending SIGINT, so Ctrl-C gets its usual effect here. */
function interrupt(): never {
  if (!process.emit('SIGINT', 'SIGINT')) process.kill(process.pid, 'SIGINT');
  throw Object.assign(new Error('promptSensitive() was interrupted by Ctrl-C.'), {
    name: 'AbortError',
    code: 'ABORT_ERR',
  });
}

async function ask<C extends Classified>(prompt: string, options: Into<C>): Promise<C> {
  const line = process.stdin.isTTY ? new TypedLine() : new PipedLine();
  try {
    await readLine(process.stdin, line, prompt);
    if (line.outcome === 'interrupted') interrupt();
    if (line.outcome === 'ended') {
      throw Object.assign(
        new Error(
          'promptSensitive() reached the end of input before a line. Type a value and Enter, or pipe in one line for each prompt.',
        ),
        { code: 'ERR_END_OF_INPUT' },
      );
    }
    if (isSecretBytes(options.into)) return wrap(line.bytes, options);
    // UTF-16 with no byte-order mark is valid UTF-8, but for its NULs.
    if (!isUtf8(line.bytes) || line.bytes.includes(0)) {
      throw new TypeError(
        'promptSensitive() read a line that is not UTF-8. Send UTF-8, or read the bytes with { into: SecretBytes }.',
      );
    }
    return wrap(new TextDecoder().decode(line.bytes), options);
  } finally {
    line.wipe();
  }
}

/**
 * Reads one line of standard input into a container. A terminal shows `prompt`, on standard error,
 * and no echo. On a pipe, each call takes the next line and nothing is shown.
 */
export function promptSensitive<C extends Classified>(
  prompt: string,
  options: Into<C> & (C extends SecretBytes ? unknown : Holds<C, string>),
): Promise<C>;
export async function promptSensitive(
  prompt: string,
  options: Into<Classified>,
): Promise<Classified> {
  if (typeof prompt !== 'string') {
    throw new TypeError(
      "promptSensitive() needs the text to show: promptSensitive('Card: ', { into: CreditCard }).",
    );
  }
  requireInto(options, 'promptSensitive()');
  const answer = queue.then(() => ask(prompt, options));
  // The queue must not keep the answer alive.
  queue = answer.then(
    () => {},
    () => {},
  );
  return answer;
}
