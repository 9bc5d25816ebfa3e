// An ORM's model keeps its columns in a structure of its own, beside its options and its connection.
import { isObject } from '../values/protocol.js';
import type { Fields } from './plan.js';

/** The columns and loaded relations of a Sequelize or Mongoose model, whatever its `toJSON` withholds. */
export function rowOf(model: Fields): Fields | undefined {
  const { get, toObject } = model;
  if (typeof get !== 'function') return undefined;
  if (isObject(model.dataValues) && '_previousDataValues' in model) return get.call(model);
  if (!isObject(model.$__) || typeof toObject !== 'function') return undefined;
  return toObject.call(model, { transform: false });
}
