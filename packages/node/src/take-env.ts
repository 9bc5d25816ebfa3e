import type { Classified } from '@blackbar/classify';
import { type Holds, type Into, requireInto, wrap } from './into.js';

/**
 * Wraps an environment variable and removes it from `process.env`, so that child processes and
 * diagnostic reports lack it. A variable that is missing or empty is an error.
 */
export function takeEnv<C extends Classified>(
  name: string,
  options: Into<C> & Holds<C, string>,
): C {
  const value = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  // The errors below quote the name, so a value given in its place must not reach them.
  if (typeof name !== 'string' || (value === undefined && !isName(name))) {
    throw new TypeError(
      "takeEnv() needs the name of a variable, not its value: takeEnv('API_KEY', { into: ApiKey }).",
    );
  }
  requireInto(options, 'takeEnv()');
  if (value === undefined) {
    throw new Error(
      `The environment variable ${name} is not set. Set it, and take it only once: takeEnv() removes it.`,
    );
  }
  if (value === '') throw new Error(`The environment variable ${name} is empty. Give it a value.`);
  const container = wrap(value, options);
  delete process.env[name];
  return container;
}

function isName(text: string): boolean {
  return /^[A-Za-z_][\w.-]*$/.test(text) && !Object.values(process.env).includes(text);
}
