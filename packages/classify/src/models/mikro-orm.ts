import { typeNameOf } from '../values/objects.js';
import type { OrmProfile } from './profile.js';

function toJSON(this: object): unknown {
  return (this as { __helper: { toObject(): unknown } }).__helper.toObject();
}

export const mikroOrm: OrmProfile = {
  /** A `Ref` or a `Collection`. */
  relationOf(value) {
    const isRef = '__helper' in value && 'unwrap' in value;
    if (!('isInitialized' in value && (isRef || 'getIdentifiers' in value))) return undefined;
    const { unwrap, getItems, isInitialized } = value as Record<string, () => unknown>;
    const isLoaded = isInitialized!.call(value);
    return { related: isLoaded ? (isRef ? unwrap : getItems)!.call(value) : undefined };
  },
  // From version 7 on, `raw` becomes such a key.
  operators: /^raw\('/,
  isSql: (value) => 'getFormattedQuery' in value,
  /** What `raw` gives, with a container among its parameters. No column converts one there. */
  emptyCopyOf: (value) =>
    typeNameOf(value) === 'RawQueryFragment' && 'sql' in value
      ? (Reflect.construct(value.constructor, [value.sql]) as object)
      : undefined,
  defaultToJsonOf: (entity) => ('__factory' in entity && '__helper' in entity ? toJSON : undefined),
};
