// An ORM's model keeps its columns in a structure of its own, beside its options and its connection.
import { chainOf } from '../values/objects.js';
import { orFailed } from '../values/placeholder.js';
import { isObject } from '../values/protocol.js';
import type { Fields } from './plan.js';

/** How Drizzle, Kysely, Knex and TypeORM know a piece of SQL from a value. */
const SIGNS_OF_SQL = ['getSQL', 'toOperationNode', 'isRawInstance', '@instanceof'];

/** Where a Sequelize or Mongoose model stores its columns and loaded relations. */
export function columnsOf(model: object): Fields | undefined {
  const key = '_previousDataValues' in model ? 'dataValues' : '$__' in model && '_doc';
  const columns = key && (model as Fields)[key];
  return isObject(columns) ? columns : undefined;
}

/** What a model stores, whatever its getters and its `toJSON` withhold. */
export function rowOf(model: Fields): Fields | undefined {
  const columns = columnsOf(model);
  // A nested path of a Mongoose document has the columns of that whole document.
  if (columns && model.$__isNested) return { ...(model.toObject as () => Fields)() };
  return columns && { ...columns, ...(model.$$populatedVirtuals as Fields | undefined) };
}

function keysWithGetters(model: Fields): string[] {
  if (model.$__isNested || Array.isArray(model)) return Object.keys(model);
  if (!('$__' in model)) return Object.keys(model._customGetters ?? {});
  const { paths } = model.$__schema as { paths: Record<string, { getters?: unknown[] }> };
  return Object.keys(paths).filter((path) => paths[path]!.getters?.length);
}

/**
 * What the program's own getters make of a model's columns, or of a Mongoose array's items, which may
 * be containers. A getter often fails on a column that was not loaded.
 */
export function gottenFrom(model: Fields): [string, unknown][] {
  const isByName = model.$__isNested || Array.isArray(model);
  return keysWithGetters(model).map((key) => [
    key,
    orFailed(() => (isByName ? model[key] : (model.get as (key: string) => unknown)(key))),
  ]);
}

/** Whether an instance is a piece of a query, such as ``sql`now()` `` or `In([1, 2])`. */
export function isSql(value: object): boolean {
  return (
    SIGNS_OF_SQL.some((sign) => sign in value) ||
    chainOf(value).some((link) => link.constructor?.name === 'SequelizeMethod')
  );
}
