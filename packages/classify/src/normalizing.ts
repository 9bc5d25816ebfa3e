// A company may give emails and phone numbers one class, and each kind still has spellings of its own.
// So a value can travel with a stand-in for its class, which knows how that kind is normalised.
import { type DataClass, isDataClass } from './core.js';
import { NORMALIZING, type Normalizing, normalizerOf, stepsOfKind } from './values/normalize.js';

/** `dataClass`, for values that are normalised as the Standard class `kind` before a hash. */
export function normalizedAs(dataClass: DataClass, kind: DataClass): DataClass {
  const normalize = normalizerOf({ normalize: stepsOfKind(kind) });
  if (normalize === undefined) return dataClass;
  const normalizing: Normalizing = { dataClass, normalize };
  return Object.create(dataClass, { [NORMALIZING]: { value: normalizing } }) as DataClass;
}

/** The same, for the option `normalizeAs` of `call`, which may be missing. */
export function withNormalizeAs(dataClass: DataClass, kind: unknown, call: string): DataClass {
  if (kind === undefined) return dataClass;
  if (isDataClass(kind) && kind.taxonomy === 'standard') return normalizedAs(dataClass, kind);
  throw new TypeError(
    `${call} needs \`normalizeAs\` to be a member of Standard, such as Standard.Email.`,
  );
}
