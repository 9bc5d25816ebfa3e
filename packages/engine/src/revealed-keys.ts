// A user's key rule takes the place of the preset's. Where the engine reveals, it must not show a credential.
import type { DataClass } from '@blackbar/classify';
import { fitsKey, type KeyRule, type KeyTables } from '@blackbar/search';

/** `rule`, and a rule that beats it wherever the preset's `keys` alone would find a `credential`. */
export function sparingCredentials(
  rule: KeyRule,
  { keys, credential }: { readonly keys: KeyTables; readonly credential: DataClass },
): KeyRule[] {
  const when: KeyRule['when'] = (...args) => {
    const [, , key, context] = args;
    const holds = (each: KeyRule): boolean =>
      fitsKey(each, key, (within) => within === context) && (each.when?.(...args) ?? true);
    return holds(rule) && keys.matcher.rulesFor(key).find(holds)?.dataClass?.id === credential.id;
  };
  return [rule, { ...rule, dataClass: credential, when }];
}
