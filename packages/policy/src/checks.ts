// The parts from which the policy's validation is put together. None quotes a value.
import { isObject, tagOf } from '@blackbar/classify';
import { pathProblem } from '@blackbar/engine';
import { type Location, PolicyError } from './policy-error.js';

/** Throws a `PolicyError` if `value` may not stand at `at`. */
export type Check = (value: unknown, at: Location) => void;
export type Checks = Readonly<Record<string, Check>>;

export function ensure(holds: boolean, at: Location, problem: string): asserts holds {
  if (!holds) throw new PolicyError(at, problem);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && tagOf(value) === 'Object';
}

/** As in JSON, a field that is `undefined` is not there. */
export function entriesOf<T>(record: Readonly<Record<string, T>> = {}): [string, T][] {
  return Object.entries(record).filter(([, value]) => value !== undefined);
}

function checkRecord(value: unknown, at: Location): asserts value is Record<string, unknown> {
  ensure(isRecord(value), at, 'This must be an object, in { }.');
}

/** A misspelt field would silently weaken a rule, so it is refused. */
export function checkFields(value: unknown, at: Location, owner: string, checks: Checks): void {
  checkRecord(value, at);
  for (const [name, field] of entriesOf(value)) {
    if (!Object.hasOwn(checks, name)) {
      const problem = `Unknown field. ${owner} takes only: ${Object.keys(checks).join(', ')}.`;
      throw new PolicyError([...at, name], problem, { inName: true });
    }
    checks[name]!(field, [...at, name]);
  }
}

export function listOf(what: string, check: Check): Check {
  return (value, at) => {
    ensure(Array.isArray(value), at, `This must be a list of ${what}, in [ ].`);
    for (const [index, item] of value.entries()) check(item, [...at, index]);
  };
}

/** An object whose names are the user's. `nameProblem` says what is wrong with one, if anything. */
export function tableOf(nameProblem: (name: string) => string | undefined, check: Check): Check {
  return (value, at) => {
    checkRecord(value, at);
    for (const [name, item] of entriesOf(value)) {
      const problem = nameProblem(name);
      if (problem !== undefined) throw new PolicyError([...at, name], problem, { inName: true });
      check(item, [...at, name]);
    }
  };
}

export function oneOf(choices: readonly string[]): Check {
  return (value, at) =>
    ensure(choices.includes(value as string), at, `This must be one of: ${choices.join(', ')}.`);
}

export function count(least: number, most = Number.MAX_SAFE_INTEGER): Check {
  const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
  return (value, at) =>
    ensure(
      Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
      at,
      `This must be a whole number, ${range}, with no quotes.`,
    );
}

export function matching(pattern: RegExp, problem: string): Check {
  return (value, at) => ensure(typeof value === 'string' && pattern.test(value), at, problem);
}

export function checkText(value: unknown, at: Location): void {
  ensure(typeof value === 'string', at, 'This must be text, in quotes.');
}

export function checkFlag(value: unknown, at: Location): void {
  ensure(typeof value === 'boolean', at, 'This must be true or false, with no quotes.');
}

export function classProblem(name: unknown): string | undefined {
  if (typeof name === 'string' && /^[A-Za-z_]\w*\/[A-Za-z_]\w*$/.test(name)) return undefined;
  return 'A data class is written taxonomy/name, such as contoso/customer_identifier.';
}

export function checkClass(value: unknown, at: Location): void {
  const problem = classProblem(value);
  if (problem !== undefined) throw new PolicyError(at, problem);
}

export function checkPath(value: unknown, at: Location): void {
  const problem = pathProblem(value);
  if (problem !== undefined) throw new PolicyError(at, problem);
}
