// An ORM's model keeps its columns in a structure of its own, beside its options and its connection.
import { isContainer, isObject } from '../values/protocol.js';
import type { Fields } from './plan.js';

/** Where a Sequelize or Mongoose model stores its columns and loaded relations. */
export function columnsOf(model: object): Fields | undefined {
  const key = '_previousDataValues' in model ? 'dataValues' : '$__' in model && '_doc';
  const columns = key && (model as Fields)[key];
  return isObject(columns) ? columns : undefined;
}

/** Whether a getter of a Mongoose document gives a container, where its row has the raw value. */
export function givesContainers(model: Fields): boolean {
  const { paths = {} } = (model.schema ?? {}) as {
    paths?: Record<string, { getters?: unknown[] }>;
  };
  return Object.entries(paths).some(
    ([path, { getters }]) =>
      getters?.length && [(model.get as (path: string) => unknown)(path)].flat().some(isContainer),
  );
}

/** The columns and loaded relations of a Sequelize or Mongoose model, whatever its `toJSON` withholds. */
export function rowOf(model: Fields): Fields | undefined {
  const { get, toObject } = model;
  if (typeof get !== 'function') return undefined;
  if (isObject(model.dataValues) && '_previousDataValues' in model) return get.call(model);
  if (!isObject(model.$__) || typeof toObject !== 'function') return undefined;
  return toObject.call(model, { transform: false });
}
