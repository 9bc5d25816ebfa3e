import type { Fields } from '../values/protocol.js';
import type { OrmProfile } from './profile.js';

interface Schema {
  paths: Record<string, { getters?: unknown[] }>;
}

export const mongoose: OrmProfile = {
  // A nested path, such as `user.address`, passes for a document, but has its whole owner's `_doc`.
  model: {
    sign: '$__',
    columnsKey: '_doc',
    rowOf: (model, columns) =>
      model.$__isNested
        ? { ...(model.toObject as () => Fields)() }
        : { ...columns, ...(model.$$populatedVirtuals as Fields | undefined) },
    getterKeysOf(model) {
      if (model.$__isNested) return Object.keys(model);
      const { paths } = model.$__schema as Schema;
      return Object.keys(paths).filter((path) => paths[path]!.getters?.length);
    },
    get: (model, key) =>
      model.$__isNested ? model[key] : (model.get as (key: string) => unknown)(key),
  },
  // The mark of `trusted`, without which `sanitizeFilter` takes an operator for data.
  operators: /^mongoose#trustedSymbol$/,
  itemsOf: (list) => (list.isMongooseArrayProxy ? (list.__array as Fields) : undefined),
  // A UUID is kept as bytes, and a plain copy of them would be stored as another type.
  typedBytesOf: (bytes) =>
    bytes._subtype && typeof bytes.toBSON === 'function' ? bytes.toBSON() : undefined,
  plainDataOf: (value) =>
    value.$__ && typeof value.toObject === 'function'
      ? value.toObject({ transform: false })
      : undefined,
  // A document's `toString` calls it.
  inspectAlias: 'inspect',
};
