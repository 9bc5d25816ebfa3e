// Loggers share no interface, but they do share names. This finds a logger's methods by them.
import type { Fields } from '@blackbar/engine';

/** `line` writes a line, `context` takes data for later lines, and `settings` sets a child up. */
export type Role = 'line' | 'context' | 'settings';

const LEVEL =
  /^(?:log|silly|trace|verbose|debug|http|info|notice|success|warn|warning|error|crit|critical|alert|emerg|emergency|fatal|panic)$/;

const CONTEXT =
  /^(?:child|assign|runInContext|with(?:[A-Z]\w*)?|(?:add|append|put|set)\w*(?:Attributes|Bindings|Context|Fields?|Keys|Labels?|Meta|Metadata|Tags?))$/;

const SETTINGS =
  /^(?:(?:create|get)(?:Child|Sub)?Logger|(?:create|get)Child|create|clone|extend|scope)$/;

/** Its own methods and those that it inherits. Only a getter with a known name is run. */
function methodsOf(logger: object): Map<string, unknown> {
  const methods = new Map<string, unknown>();
  let holder: object | null = logger;
  while (holder !== null && holder !== Object.prototype && holder !== Function.prototype) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      if (methods.has(name) || name === 'constructor') continue;
      const method: unknown = roleOf(name)
        ? (logger as Fields)[name]
        : Object.getOwnPropertyDescriptor(holder, name)!.value;
      if (typeof method === 'function') methods.set(name, method);
    }
    holder = Object.getPrototypeOf(holder) as object | null;
  }
  return methods;
}

function roleOf(name: string): Role | undefined {
  if (LEVEL.test(name)) return 'line';
  if (CONTEXT.test(name)) return 'context';
  return SETTINGS.test(name) ? 'settings' : undefined;
}

const sourceOf = (method: unknown): string => Function.prototype.toString.call(method);

/**
 * A library makes all its levels with one function. So a method with the source text of a known level
 * is a level too, whatever the library or its user has called it.
 */
export function rolesOf(logger: object): Map<string, Role> {
  const methods = [...methodsOf(logger)];
  const sources = methods
    .filter(([name]) => LEVEL.test(name))
    .map(([, method]) => sourceOf(method))
    .filter((source) => !source.includes('[native code]'));
  const roles = new Map<string, Role>();
  for (const [name, method] of methods) {
    const role = roleOf(name) ?? (sources.includes(sourceOf(method)) ? 'line' : undefined);
    if (role !== undefined) roles.set(name, role);
  }
  return roles;
}

export function isLogger(value: unknown): value is Fields {
  return Object(value) === value && [...methodsOf(value as object).keys()].some(isLevel);
}

export function isLevel(name: string): boolean {
  return LEVEL.test(name);
}
