// Loggers share no interface, but they do share names. This finds a logger's methods by them.
import { sourceOf, stored } from '@blackbar/classify';
import type { Fields } from '@blackbar/engine';
import { isLevel } from './levels.js';
import { traitsOf } from './profiles/index.js';
import type { Role } from './profiles/profile.js';

type RoleOf = (name: string) => Role | undefined;

const CONTEXT =
  /^(?:child|assign|runInContext|with(?:[A-Z]\w*)?|(?:add|append|put|set)\w*(?:Attributes|Bindings|Context|Fields?|Keys|Labels?|Meta|Metadata|Tags?))$/;

const SETTINGS =
  /^(?:(?:create|get)(?:Child|Sub)?Logger|(?:create|get)Child|create|clone|extend|scope)$/;

/** Its own methods and those that it inherits. A getter is run only if its name has a role. */
function methodsOf(logger: Fields, roleOf: RoleOf): Map<string, unknown> {
  const methods = new Map<string, unknown>();
  let holder: object | null = logger;
  while (holder !== null && holder !== Object.prototype && holder !== Function.prototype) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      if (methods.has(name) || name === 'constructor') continue;
      const method: unknown = roleOf(name) ? logger[name] : stored(holder, name);
      if (typeof method === 'function') methods.set(name, method);
    }
    holder = Object.getPrototypeOf(holder) as object | null;
  }
  return methods;
}

function usualRoleOf(name: string): Role | undefined {
  if (isLevel(name)) return 'line';
  if (CONTEXT.test(name)) return 'context';
  return SETTINGS.test(name) ? 'settings' : undefined;
}

/** The role that the logger's profile gives a name, or else the usual one. */
function namedRolesOf(logger: Fields): RoleOf {
  const { roles = {} } = traitsOf(logger);
  return (name) => (Object.hasOwn(roles, name) ? roles[name] : usualRoleOf(name));
}

/** Which function a method was made from. A bound one has no source, but it has that function's name. */
function makerOf(method: unknown): string {
  const source = sourceOf(method);
  return source.includes('[native code]') ? (method as () => void).name : source;
}

/**
 * A library makes all its levels with one function. So a method that was made as a known level was is a
 * level too, whatever the library or its user has called it. Nothing else tells the custom levels of a
 * library that has no profile.
 */
export function rolesOf(logger: Fields): Map<string, Role> {
  const roleOf = namedRolesOf(logger);
  const methods = [...methodsOf(logger, roleOf)];
  const makers = methods
    .filter(([name]) => roleOf(name) === 'line')
    .map(([, method]) => makerOf(method));
  const roles = new Map<string, Role>();
  for (const [name, method] of methods) {
    const role = roleOf(name) ?? (makers.includes(makerOf(method)) ? 'line' : undefined);
    if (role !== undefined) roles.set(name, role);
  }
  return roles;
}

export function isLogger(value: unknown): value is Fields {
  if (Object(value) !== value) return false;
  const roleOf = namedRolesOf(value as Fields);
  return [...methodsOf(value as Fields, roleOf).keys()].some((name) => roleOf(name) === 'line');
}
