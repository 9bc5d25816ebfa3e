import fc from 'fast-check';
import { test } from 'vitest';

/** `npm run fuzz` sets these. Without them a property is seeded and quick. */
const { FUZZ_SEED = '1', FUZZ_CASES } = process.env;

/** A test that `check` passes for generated arguments. */
export function property(name, arbitraries, check, cases = 500) {
  test(`property: ${name}`, { timeout: FUZZ_CASES ? 0 : undefined }, async () => {
    const kind = check.constructor.name === 'AsyncFunction' ? fc.asyncProperty : fc.property;
    const settings = { seed: Number(FUZZ_SEED), numRuns: Number(FUZZ_CASES ?? cases) };
    // Long stacks, with source maps, would take most of the time of a case that makes errors.
    const { stackTraceLimit, prepareStackTrace } = Error;
    Object.assign(Error, { stackTraceLimit: 2, prepareStackTrace: undefined });
    try {
      await fc.assert(kind(...arbitraries, check), settings);
    } finally {
      Object.assign(Error, { stackTraceLimit, prepareStackTrace });
    }
  });
}
