// As a record's key, a container would become its placeholder, and all the entries would be one.
// Zod does not tell a schema that it is a key. But a record runs its key's schema on each of that
// schema's `values`, so one made-up value shows it.
import type { core } from 'zod';

export const AS_KEY = '<classified key>';

export const KEY_REFUSAL =
  "classify() cannot be a record's key, since a key is text. Classify the whole record, or use z.map().";

/** The record goes on to report each of its keys as unknown. This takes them out of that issue. */
export function hideKeys(context: core.ParseContextInternal, placeholder: string): void {
  const { error } = context;
  const hiding: core.$ZodErrorMap = (issue) => {
    const { keyType } = (issue.inst?._zod.def ?? {}) as Partial<core.$ZodRecordDef>;
    if (!keyType?._zod.values?.has(AS_KEY)) return error?.(issue as never);
    if (issue.code === 'unrecognized_keys') issue.keys.fill(placeholder);
    Object.assign(issue, { input: placeholder });
    return KEY_REFUSAL;
  };
  Object.assign(context, { error: hiding });
}
