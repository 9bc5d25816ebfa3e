import { type Classified, factsOf, RedactedError } from '@blackbar/classify';
import { type Into, isSecretBytes, requireInto, wrap } from '../into.js';
import { runChild } from './child-process.js';
import { resultOf } from './reply.js';
import { encode, environmentOf, urlOf } from './request.js';

const DEFAULT_TIMEOUT = 30_000;
/** `setTimeout` fires at once for anything longer. */
const MAX_TIMEOUT = 2 ** 31 - 1;
const OPTIONS = ['into', 'label', 'timeout', 'env'];

interface IsolationOptions {
  /** Milliseconds until the child is ended, its start included. The default is 30,000. */
  timeout?: number;
  /** The child's whole environment. The default is none. */
  env?: Readonly<Record<string, string | Classified<string> | undefined>>;
}

type AnyOptions = IsolationOptions & Partial<Into<Classified>>;

function checkOptions(options: AnyOptions): void {
  // A misspelt `into` would hand the result back raw.
  if (
    typeof options !== 'object' ||
    options === null ||
    Object.keys(options).some((name) => !OPTIONS.includes(name))
  ) {
    throw new TypeError(`runIsolated() takes only these options: ${OPTIONS.join(', ')}.`);
  }
  if (options.into !== undefined || options.label !== undefined)
    requireInto(options, 'runIsolated()');
  const { timeout = DEFAULT_TIMEOUT } = options;
  if (typeof timeout !== 'number' || !(timeout > 0 && timeout <= MAX_TIMEOUT)) {
    throw new TypeError(
      `The option \`timeout\` of runIsolated() needs milliseconds, above 0 and at most ${MAX_TIMEOUT}.`,
    );
  }
}

/**
 * Runs one exported function in a short-lived child process, and wraps its result in the type
 * `into`. The function gets the value of each container in `args`, as the callback of `exec` does.
 */
export function runIsolated<C extends Classified>(
  moduleUrl: string | { readonly href: string },
  exportName: string,
  args: readonly unknown[],
  options: Into<C> & IsolationOptions,
): Promise<C>;
/**
 * Runs one exported function in a short-lived child process, and returns its result unwrapped. A
 * failure, a crash or a time-out is a `RedactedError`.
 */
export function runIsolated<R = unknown>(
  moduleUrl: string | { readonly href: string },
  exportName: string,
  args?: readonly unknown[],
  options?: IsolationOptions & { into?: undefined },
): Promise<R>;
export async function runIsolated(
  moduleUrl: unknown,
  exportName: string,
  args: readonly unknown[] = [],
  options: AnyOptions = {},
): Promise<unknown> {
  const url = urlOf(moduleUrl);
  if (typeof exportName !== 'string' || !Array.isArray(args)) {
    throw new TypeError(
      "runIsolated() needs the name of an export and a list of arguments: runIsolated(url, 'sign', [text]).",
    );
  }
  checkOptions(options);
  const { into, label, timeout = DEFAULT_TIMEOUT } = options;
  const env = environmentOf(options.env);
  const request = encode({ url, exportName, args, env: env.all, wraps: into !== undefined });

  const ending = await runChild(request, env.atStart, timeout)
    .catch((thrown: unknown) => {
      const facts = factsOf(thrown);
      throw RedactedError.of(
        facts,
        `runIsolated() could not start a process: ${facts.code ?? facts.errorName}.`,
      );
    })
    .finally(() => request.fill(0));

  const result = resultOf(ending, timeout);
  if (into === undefined) return result;
  try {
    return wrap(result, { into, label });
  } finally {
    // Bytes in a result are views of the reply, and only SecretBytes takes a copy.
    if (isSecretBytes(into)) ending.reply.fill(0);
  }
}
