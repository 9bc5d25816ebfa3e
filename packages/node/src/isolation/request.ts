import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { serialize } from 'node:v8';
import { exec, isContainer, isObject, open } from '@blackbar/classify';
import type { Request } from './messages.js';
import { Unsendable, Unwrapper } from './unwrap.js';

export function urlOf(moduleUrl: unknown): string {
  const text = isObject(moduleUrl) ? moduleUrl.href : moduleUrl;
  if (typeof text === 'string' && isAbsolute(text)) return pathToFileURL(text).href;
  if (typeof text === 'string' && /^(?:file|data|node):/.test(text)) return text;
  throw new TypeError(
    "runIsolated() needs the URL or absolute path of a module: new URL('./job.js', import.meta.url), or require.resolve('./job.js').",
  );
}

export interface Environment {
  /** Set as the child starts, when Node reads its own. The system shows these to other processes. */
  atStart: Record<string, string>;
  /** Those and the containers' values, which the child sets itself. */
  all: Record<string, string>;
}

export function environmentOf(env: unknown = {}): Environment {
  const refusal =
    'The option `env` of runIsolated() needs an object whose values are text, or containers of text, with no NUL.';
  if (!isObject(env) || Array.isArray(env) || isContainer(env)) throw new TypeError(refusal);
  const result: Environment = { atStart: {}, all: {} };
  for (const [name, given] of Object.entries(env)) {
    if (given === undefined) continue;
    const value = isContainer(given) ? open(given) : given;
    if (typeof value !== 'string' || `${name}${value}`.includes('\0')) throw new TypeError(refusal);
    result.all[name] = value;
    if (value === given) result.atStart[name] = value;
  }
  if (/--inspect/.test(result.atStart.NODE_OPTIONS ?? '')) {
    throw new TypeError(
      'runIsolated() runs with no inspector. Take --inspect out of the NODE_OPTIONS in its option `env`.',
    );
  }
  return result;
}

/** Guarded, since a getter among the arguments may throw. */
export function encode(request: Request): Buffer {
  const result = exec(() => {
    try {
      return serialize({ ...request, args: new Unwrapper().copy(request.args) });
    } catch (thrown) {
      if (thrown instanceof Unsendable) return thrown;
      throw thrown;
    }
  });
  if (!(result instanceof Unsendable)) return result;
  throw new TypeError(
    `runIsolated() cannot send an argument that holds a value of type ${result.message}. Pass data: primitives, plain objects, arrays, maps, sets, dates, bytes and containers.`,
  );
}
